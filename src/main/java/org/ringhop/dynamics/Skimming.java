package org.ringhop.dynamics;

import java.util.List;
import java.util.Optional;
import org.ringhop.conic.Orbit;
import org.ringhop.saturn.Internal;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.SafeCrossings;
import org.ringhop.saturn.Saturn;

/**
 * Finds a path that is tilted enough to be judged at its crossings, but passes low over unsafe radii between them. A
 * tour's conic is less exact, so at such a tilt it counts as lying in the plane.
 */
@Internal
public final class Skimming {
    /** An orbit within this angle of the ring plane stays within about 2400 km of the main rings, rad. */
    private static final double GREATEST_TILT = Math.toRadians(1);

    private Skimming() {}

    /** Returns a warning of the first periapsis among some events at which the path skims, if there is one. */
    public static Optional<String> warning(List<Event> events, SafeCrossings safe) {
        for (Event event : events) {
            if (event instanceof Event.Periapsis periapsis) {
                Orbit orbit = Orbit.aboutSaturn(event.state());
                double inclination = orbit.inclination(Saturn.pole(event.epoch()));
                double tilt = Math.min(inclination, Math.PI - inclination);
                double radius = event.state().radius();
                Interval swept = new Interval(radius, Math.max(radius, orbit.apoapsis()));
                if (tilt > Propagator.IN_PLANE_ANGLE
                        && tilt < GREATEST_TILT
                        && !safe.judgeSweep(swept).safe()) {
                    return Optional.of(Messages.skimsRings(periapsis, tilt));
                }
            }
        }
        return Optional.empty();
    }
}
