package org.ringhop.search;

import java.util.List;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.PumpCrank;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.tour.Arc;
import org.ringhop.tour.FlybyPlan;

/**
 * An orbit whose periapsis is inside Saturn.
 *
 * @param deadline when the impact must have happened
 */
record ImpactTarget(Epoch deadline) implements Target {
    /** An impact at any time. */
    static final ImpactTarget ANY = new ImpactTarget(new Epoch(Double.POSITIVE_INFINITY));

    private static final List<Interval> NOT_NEGATIVE = List.of(new Interval(0, Double.POSITIVE_INFINITY));

    @Override
    public double bend(Rules rules, Stop stop) {
        return rules.lastBend(stop.vInfinity());
    }

    @Override
    public Interval pumps(Rules rules, Stop stop) {
        // On a longer orbit the Sun would undo the conic; that is the goal solar-impact.
        return new Interval(stop.sphere().nearestPumpFor(FlybyPlan.Fall.LEAST_PERIOD), Math.PI);
    }

    @Override
    public List<Slice> slices(Rules rules, Stop stop, Interval cell) {
        double pump = cell.middle();
        CrankedOrbits orbits = new CrankedOrbits(stop, pump);
        CrankSet cranks = orbits.periapsisBelow(rules.impactRadius());
        if (cranks.isEmpty()) {
            return List.of();
        }
        double left = deadline.secondsSince(stop.epoch());
        if (left < stop.sphere().period(pump)) {
            cranks = orbits.where(
                    cranks, crank -> left - fall(rules, stop, pump, crank).duration(), NOT_NEGATIVE);
        }
        if (rules.limits().protectFinalLeg()) {
            cranks = orbits.fallingSafely(cranks, rules.safeCrossings(), rules.impactRadius());
        }
        return List.of(new Slice(pump, cranks));
    }

    /** Just outside the cranks that impact, where a scan also looks, the fall ends at periapsis. */
    private static Arc fall(Rules rules, Stop stop, double pump, double crank) {
        Orbit orbit = stop.sphere().orbit(new PumpCrank(pump, crank));
        return new Arc(
                orbit,
                orbit.timeToFallTo(rules.impactRadius())
                        .orElseGet(() -> orbit.timeToPeriapsis().orElse(0)));
    }
}
