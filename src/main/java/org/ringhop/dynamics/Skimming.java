package org.ringhop.dynamics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringhop.conic.Orbit;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Internal;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.RingVerdict;
import org.ringhop.saturn.SafeCrossings;
import org.ringhop.saturn.Saturn;

/**
 * Finds a path that is tilted enough to be judged at its crossings, but passes low over unsafe radii between them. A
 * tour's conic is less exact, so at such a tilt it counts as lying in the plane.
 */
@Internal
public final class Skimming {
    /** An orbit within this angle of the ring plane stays within about 2400 km of the main rings, rad. */
    public static final double GREATEST_TILT = Math.toRadians(1);

    private Skimming() {}

    /** Returns a warning of the first periapsis or impact among some events at which the path skims, if there is one. */
    public static Optional<String> warning(List<Event> events, SafeCrossings safe) {
        return events.stream()
                .filter(event -> skim(event, safe).isPresent())
                .findFirst()
                .map(event -> Messages.skimsRings(event, tilt(event)));
    }

    /** Returns the worst radius that the path skims, on its way to any periapsis or impact among some events. */
    public static Optional<RingVerdict> worst(List<Event> events, SafeCrossings safe) {
        return events.stream()
                .flatMap(event -> skim(event, safe).stream())
                .min(Comparator.comparingDouble(RingVerdict::margin));
    }

    private static Optional<RingVerdict> skim(Event event, SafeCrossings safe) {
        boolean lowest =
                event instanceof Event.Periapsis || (event instanceof Event.Impact hit && hit.body() == Body.SATURN);
        if (!lowest || tilt(event) <= Propagator.IN_PLANE_ANGLE || tilt(event) >= GREATEST_TILT) {
            return Optional.empty();
        }
        double radius = event.state().radius();
        Interval swept = new Interval(
                radius, Math.max(radius, Orbit.aboutSaturn(event.state()).apoapsis()));
        return Optional.of(safe.judgeSweep(swept)).filter(verdict -> !verdict.safe());
    }

    private static double tilt(Event event) {
        return tilt(Orbit.aboutSaturn(event.state()));
    }

    /** Returns the angle between an orbit's plane and the ring plane, rad, whichever way round the orbit goes. */
    public static double tilt(Orbit orbit) {
        double inclination = orbit.inclination(Saturn.pole(orbit.state().epoch()));
        return Math.min(inclination, Math.PI - inclination);
    }
}
