package org.ringhop.dynamics.solar;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.SolarGeometry;
import org.ringhop.saturn.Saturn;

/**
 * What one revolution does to the osculating elements (Yam et al., Table 1 and Fig. 4). Each change is the value at the
 * next periapsis or at impact, less the value at the start. Lengths are km.
 *
 * @param apoapsis as flown
 * @param periapsis the next one
 * @param inclinationChange of the inclination to Saturn's orbit, rad
 * @param vInfinityChange km/s, at a Titan on a circle in the ring plane; empty unless both orbits reach its distance
 */
public record Revolution(
        double apoapsis,
        double periapsis,
        double semiMajorAxisChange,
        double periapsisChange,
        double eccentricityChange,
        double inclinationChange,
        OptionalDouble vInfinityChange) {
    /** Returns the changes along a descent, if it passes apoapsis and comes back. */
    public static Optional<Revolution> of(Descent descent) {
        if (descent.down().isEmpty() || descent.periapsis().isEmpty()) {
            return Optional.empty();
        }
        double gm = descent.up().forces().centralGm();
        Orbit before = new Orbit(descent.up().trajectory().start(), gm);
        Orbit after = new Orbit(descent.end(), gm);
        Vector3D normal = SolarGeometry.at(
                        descent.up().forces().ephemeris(), descent.up().end().epoch())
                .normal();
        return Optional.of(new Revolution(
                descent.up().end().radius(),
                after.periapsis(),
                after.semiMajorAxis() - before.semiMajorAxis(),
                after.periapsis() - before.periapsis(),
                after.eccentricity() - before.eccentricity(),
                after.inclination(normal) - before.inclination(normal),
                reachesTitan(before) && reachesTitan(after)
                        ? OptionalDouble.of(vInfinity(after) - vInfinity(before))
                        : OptionalDouble.empty()));
    }

    private static boolean reachesTitan(Orbit orbit) {
        return orbit.periapsis() <= SolarGrid.START_RADIUS && orbit.apoapsis() >= SolarGrid.START_RADIUS;
    }

    /** Tisserand's relation for a circular moon. */
    private static double vInfinity(Orbit orbit) {
        double moonSpeed = Math.sqrt(orbit.gm() / SolarGrid.START_RADIUS);
        double along =
                orbit.state().momentum().dotProduct(Saturn.pole(orbit.state().epoch())) / SolarGrid.START_RADIUS;
        return Math.sqrt(Math.max(0, 2 * orbit.energy() + moonSpeed * (3 * moonSpeed - 2 * along)));
    }
}
