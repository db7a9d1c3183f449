package org.ringhop.dynamics.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringhop.dynamics.Event;
import org.ringhop.dynamics.check.CheckResult.Limit;
import org.ringhop.dynamics.check.CheckResult.Violation;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Limits;

/** Applies the limits to what a scan found. */
record Verdicts(List<Violation> violations, List<Event.RingCrossing> excused) {
    static Verdicts of(Scan.Findings found, Limits limits) {
        List<Event> events = found.events();
        boolean endsInSaturn =
                events.stream().anyMatch(event -> event instanceof Event.Impact hit && hit.body() == Body.SATURN);
        // A file does not say where its legs begin. Only the last fall is surely on the final one.
        int descent = endsInSaturn && !limits.protectFinalLeg()
                ? indexAfter(events, Event.Apoapsis.class, events.size())
                : events.size();
        Optional<Event.ClosestApproach> lastFlyby = endsInSaturn ? lastFlyby(events) : Optional.empty();
        List<Violation> violations = new ArrayList<>();
        List<Event.RingCrossing> excused = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            if (events.get(i) instanceof Event.RingCrossing crossing
                    && !crossing.verdict().safe()) {
                if (i >= descent) {
                    excused.add(crossing);
                } else {
                    violations.add(new Violation(crossing.epoch(), Limit.RING, Messages.unsafeCrossing(crossing)));
                }
            } else if (events.get(i) instanceof Event.ClosestApproach pass) {
                boolean last = lastFlyby.filter(pass::equals).isPresent();
                double least = last ? limits.lastMinAltitude(pass.body()) : limits.minAltitude(pass.body());
                if (pass.altitude() < least) {
                    violations.add(new Violation(pass.epoch(), Limit.ALTITUDE, Messages.lowPass(pass, least)));
                }
            }
        }
        for (Event.ClosestApproach edge : found.edges()) {
            double least = limits.minAltitude(edge.body());
            if (edge.altitude() < least) {
                violations.add(new Violation(edge.epoch(), Limit.ALTITUDE, Messages.lowAtEdge(edge, least)));
            }
        }
        violations.sort(Comparator.comparing(Violation::epoch));
        return new Verdicts(violations, excused);
    }

    /**
     * Returns the flyby that sends the spacecraft into Saturn: the one that turns it most, since the last periapsis. If
     * there is none, it may lie a revolution earlier, as on the way out to an orbit that the Sun brings down.
     */
    private static Optional<Event.ClosestApproach> lastFlyby(List<Event> events) {
        int last = indexAfter(events, Event.Periapsis.class, events.size());
        int earlier = indexAfter(events, Event.Periapsis.class, last - 1);
        Optional<Event.ClosestApproach> recent = strongest(events.subList(last, events.size()));
        Optional<Event.ClosestApproach> before = strongest(events.subList(earlier, last));
        // A chance pass of a small moon on the way down is not that flyby.
        return recent.filter(
                        pass -> 100 * turn(pass) > before.map(Verdicts::turn).orElse(0.0))
                .or(() -> before);
    }

    private static Optional<Event.ClosestApproach> strongest(List<Event> events) {
        return events.stream()
                .filter(Event.ClosestApproach.class::isInstance)
                .map(Event.ClosestApproach.class::cast)
                .max(Comparator.comparingDouble(Verdicts::turn));
    }

    /** Returns about how much a pass changes the velocity, km/s. */
    private static double turn(Event.ClosestApproach pass) {
        return 2 * pass.body().gm() / (pass.distance() * pass.speed());
    }

    /** Returns the index after the last event of a kind that stands before an index, or 0 if there is none. */
    private static int indexAfter(List<Event> events, Class<? extends Event> kind, int before) {
        int index = Math.max(0, before);
        while (index > 0 && !kind.isInstance(events.get(index - 1))) {
            index--;
        }
        return index;
    }
}
