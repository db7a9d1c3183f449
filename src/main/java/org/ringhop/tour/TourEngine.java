package org.ringhop.tour;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.SolarGeometry;
import org.ringhop.dynamics.Event;
import org.ringhop.encounter.TitanDuty;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.State;

/** Flies itineraries on patched conics, as JPL's STOUR does. Safe to share between threads. */
public final class TourEngine {
    /** A turn smaller than this, rad, is rounding, and counts as none. */
    private static final double NO_TURN = 1e-12;

    /** Below this altitude at Titan, km, a flyby's thruster duty is worked out. */
    private static final double AIR_ALTITUDE = 2000;

    private final Ephemeris ephemeris;
    private final Limits limits;

    private final TitanDuty duty;

    /** An engine for Cassini in Sarani's model of Titan's air. */
    public TourEngine(Ephemeris ephemeris, Limits limits) {
        this(ephemeris, limits, TitanDuty.DEFAULT);
    }

    /** An engine for another spacecraft or another model of the air. */
    public TourEngine(Ephemeris ephemeris, Limits limits, TitanDuty duty) {
        this.ephemeris = ephemeris;
        this.limits = limits;
        this.duty = duty;
    }

    public Ephemeris ephemeris() {
        return ephemeris;
    }

    public Limits limits() {
        return limits;
    }

    public TitanDuty duty() {
        return duty;
    }

    /** Returns the least altitude, km, that the duty limit allows at a v-infinity, km/s: zero at an airless moon. */
    public double dutyAltitude(Body moon, double vInfinity) {
        return moon == Body.TITAN ? duty.leastAltitude(limits.maxDuty(), vInfinity) : 0;
    }

    /**
     * Flies an itinerary. A tour that breaks a limit is returned whole, with its violations.
     *
     * @throws BadInputException if it cannot be flown at all; the message names the flyby
     */
    public Tour fly(Itinerary itinerary) {
        Start start = itinerary.start();
        Optional<Approach> next =
                Optional.of(new Approach(ephemeris, start.body(), start.sphere(ephemeris), start.direction(ephemeris)));
        List<String> warnings = new ArrayList<>(StartCheck.warnings(start.orbit(ephemeris), limits.safeCrossings()));
        List<Flyby> flybys = new ArrayList<>();
        Optional<Impact> impact = Optional.empty();
        for (FlybyPlan plan : itinerary.flybys()) {
            int number = flybys.size() + 1;
            Approach approach = next.orElseThrow();
            try {
                Course course = number == itinerary.flybys().size()
                        ? solveLast(plan, approach, itinerary)
                        : solve(plan, approach);
                next = course.arrival();
                impact = next.isPresent() ? Optional.empty() : impactOf(course);
                double least = impact.isPresent()
                        ? limits.lastMinAltitude(approach.body())
                        : limits.minAltitude(approach.body());
                Flyby flyby = flyby(plan, approach, course, least);
                flybys.add(flyby);
                if (flyby.duty().orElse(0) > 1) {
                    warnings.add(Messages.ofFlyby(
                            number, Messages.beyondAuthority(flyby.duty().orElseThrow())));
                }
                course.notes().forEach(note -> warnings.add(Messages.ofFlyby(number, note)));
            } catch (BadInputException e) {
                throw e.at("flyby " + number);
            }
        }
        impact.filter(end -> !end.reachesOneBar()).ifPresent(end -> warnings.add(Messages.staysAloft(end)));
        Optional<Insertion> insertion =
                next.flatMap(arrival -> itinerary.capture().flatMap(orbit -> enter(arrival, orbit)));
        if (insertion.isEmpty()) {
            itinerary.capture().ifPresent(orbit -> warnings.add(LegMessages.notCaptured(orbit.moon())));
        }
        Tour unchecked = new Tour(itinerary, limits, flybys, impact, insertion, List.of(), warnings);
        return new Tour(itinerary, limits, flybys, impact, insertion, LimitCheck.violations(unchecked), warnings);
    }

    private Course solveLast(FlybyPlan plan, Approach approach, Itinerary itinerary) {
        if (plan instanceof FlybyPlan.Fall fall) {
            return Falls.solve(fall, approach, limits);
        }
        if (plan instanceof FlybyPlan.Coast coast && itinerary.capture().isEmpty()) {
            return Coasts.last(coast.turn(), approach, limits.impactRadius());
        }
        return solve(plan, approach);
    }

    private static Course solve(FlybyPlan plan, Approach approach) {
        if (plan instanceof FlybyPlan.NonResonant transfer) {
            return TransferChoice.solve(transfer, approach);
        }
        if (plan instanceof FlybyPlan.Coast coast) {
            return Coasts.returning(coast.turn(), approach);
        }
        if (plan instanceof FlybyPlan.Leveraged leveraged) {
            return LeveragedLegs.solve(leveraged, approach);
        }
        if (plan instanceof FlybyPlan.Hop hop) {
            return Hops.solve(hop, approach);
        }
        if (plan instanceof FlybyPlan.Dated dated) {
            return DatedLegs.solve(dated, approach);
        }
        throw Messages.fallNotLast();
    }

    private Optional<Impact> impactOf(Course course) {
        if (course.integrated().isPresent()) {
            return course.integrated()
                    .get()
                    .impact()
                    .filter(hit -> hit.body() == Body.SATURN)
                    .map(hit -> Impact.at(hit.state()));
        }
        Arc last = course.arcs().get(course.arcs().size() - 1);
        return last.orbit().timeToFallTo(limits.impactRadius()).isPresent()
                ? Optional.of(Impact.at(last.end()))
                : Optional.empty();
    }

    private Flyby flyby(FlybyPlan plan, Approach approach, Course course, double minAltitude) {
        double bend = approach.direction().angleTo(course.departure());
        double altitude = typedAltitude(plan)
                .orElse(
                        bend < NO_TURN
                                ? Double.POSITIVE_INFINITY
                                : approach.bending().altitude(bend));
        if (altitude < 0) {
            throw Messages.belowSurface(bend, approach, minAltitude);
        }
        return new Flyby(
                approach.body(),
                approach.sphere().moon(),
                approach.incoming(),
                approach.sphere().vector(course.departure()),
                approach.bending(),
                altitude,
                minAltitude,
                approach.body() == Body.TITAN && altitude < AIR_ALTITUDE && duty.hasThrusters()
                        ? OptionalDouble.of(
                                duty.peakDuty(altitude, approach.sphere().vInfinity()))
                        : OptionalDouble.empty(),
                orientation(course),
                new Leg(
                        course.arcs(),
                        course.burns(),
                        course.resonance(),
                        course.integrated()
                                .map(run -> RingPassage.ofFall(run, limits.safeCrossings()))
                                .orElseGet(() -> RingPassage.of(arcsFlown(plan, course), limits.safeCrossings())),
                        course.integrated()));
    }

    /** A hop takes no time, but a real one would wait for its moon, so its whole orbit must clear the rings. */
    private static List<Arc> arcsFlown(FlybyPlan plan, Course course) {
        Orbit orbit = course.arcs().get(0).orbit();
        return plan instanceof FlybyPlan.Hop && orbit.isBound()
                ? List.of(new Arc(orbit, orbit.period()))
                : course.arcs();
    }

    private Optional<SolarGeometry.Orientation> orientation(Course course) {
        if (course.integrated().isPresent()) {
            return course.integrated().get().events(Event.Apoapsis.class).stream()
                    .findFirst()
                    .flatMap(Event.Apoapsis::orientation);
        }
        Orbit orbit = course.arcs().get(0).orbit();
        if (!orbit.isBound()) {
            return Optional.empty();
        }
        State apoapsis =
                orbit.after(orbit.timeToTurn(Math.PI - orbit.trueAnomaly()).orElseThrow());
        return ephemeris.covers(Body.SUN, apoapsis.epoch())
                ? Optional.of(SolarGeometry.of(ephemeris, apoapsis))
                : Optional.empty();
    }

    /** An altitude that was given is kept to the digit, so that one typed at its limit does not round below it. */
    private static Optional<Double> typedAltitude(FlybyPlan plan) {
        if (plan instanceof FlybyPlan.Coast coast) {
            if (coast.turn() instanceof Turn.AtAltitude at) {
                return Optional.of(at.altitude());
            }
            if (coast.turn() instanceof Turn.Aimed aimed) {
                return Optional.of(aimed.altitude());
            }
        }
        return Optional.empty();
    }

    private static Optional<Insertion> enter(Approach arrival, Itinerary.Capture orbit) {
        if (arrival.body() != orbit.moon()) {
            return Optional.empty();
        }
        return Optional.of(new Insertion(
                orbit.moon(),
                arrival.epoch(),
                arrival.sphere().vInfinity(),
                orbit.altitude(),
                Insertion.cost(arrival.bending(), orbit.altitude())));
    }
}
