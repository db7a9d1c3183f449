package org.ringhop.conic;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.ringhop.conic.Leveraging.Apse;
import org.ringhop.conic.Leveraging.Leg;
import org.ringhop.conic.Leveraging.Sides;

/**
 * Two orbits that touch at an apse, each meeting a circular moon at its own v-infinity, in the moon's units. The pump of
 * the slower one is the parameter: unlike the radius of the apse, it keeps everything smooth where an orbit grazes the
 * moon's.
 *
 * @param burn the change of speed from the first orbit to the second
 */
record ApseBurn(double slowPump, Half first, Half second, double burn) {
    private static final double EDGE = 1e-6;

    /**
     * One orbit.
     *
     * @param period in the moon's periods
     * @param time from the apse without the burn to the moon's orbit; its sign is that of an outbound encounter
     * @param angle turned in that time
     */
    record Half(double pump, double period, double time, double angle, double periapsis, double apoapsis) {
        static Half of(double vInfinity, double pump, double cos, double sin, Apse apse) {
            double momentum = 1 + vInfinity * cos;
            double radial = vInfinity * sin;
            double inverseAxis = 2 - momentum * momentum - radial * radial;
            double axis = 1 / inverseAxis;
            double period = axis * Math.sqrt(axis);
            double flip = apse == Apse.APOAPSIS ? 1 : -1;
            double eCos = 1 - inverseAxis;
            double eSin = radial * Math.sqrt(inverseAxis);
            double eccentricity = Math.sqrt(eCos * eCos + eSin * eSin);
            double meanAnomaly = FastMath.atan2(flip * eSin, flip * eCos) - eSin;
            double trueAnomaly = FastMath.atan2(flip * momentum * radial, flip * (momentum * momentum - 1));
            return new Half(
                    pump, period, meanAnomaly * period, trueAnomaly, axis * (1 - eccentricity), axis * (1 + eccentricity));
        }
    }

    /** Keeps a pump off 0 and pi, where the apse may fall on the encounter itself. */
    static double inside(double pump) {
        return Math.max(EDGE, Math.min(Math.PI - EDGE, pump));
    }

    /** Returns the two orbits, if both are bound and direct. */
    static Optional<ApseBurn> of(double departureVInfinity, double arrivalVInfinity, Apse apse, double slowPump) {
        double slowSpeed = Math.min(departureVInfinity, arrivalVInfinity);
        double fastSpeed = Math.max(departureVInfinity, arrivalVInfinity);
        double cos = Math.cos(slowPump);
        double slowMomentum = 1 + slowSpeed * cos;
        if (!(slowMomentum > 0 && isBound(slowSpeed, cos))) {
            return Optional.empty();
        }
        Half slow = Half.of(slowSpeed, slowPump, cos, Math.sin(slowPump), apse);
        if (slowSpeed == fastSpeed) {
            return Optional.of(new ApseBurn(slowPump, slow, slow, 0));
        }
        // At an apse of radius r, Tisserand's criterion is a quadratic in the speed u: (u - r)^2 - v^2 depends on r alone.
        double radius = apse == Apse.APOAPSIS ? slow.apoapsis() : slow.periapsis();
        double lag = slowMomentum / radius - radius;
        double size = Math.sqrt(lag * lag + fastSpeed * fastSpeed - slowSpeed * slowSpeed);
        double change = (apse == Apse.APOAPSIS ? -size : size) - lag;
        double fastMomentum = slowMomentum + radius * change;
        double fastCos = (fastMomentum - 1) / fastSpeed;
        if (!(fastMomentum > 0 && Math.abs(fastCos) < 1 && isBound(fastSpeed, fastCos))) {
            return Optional.empty();
        }
        double fastSin = Math.sqrt(1 - fastCos * fastCos);
        Half fast = Half.of(fastSpeed, FastMath.atan2(fastSin, fastCos), fastCos, fastSin, apse);
        return Optional.of(
                departureVInfinity < arrivalVInfinity
                        ? new ApseBurn(slowPump, slow, fast, change)
                        : new ApseBurn(slowPump, fast, slow, -change));
    }

    private static boolean isBound(double vInfinity, double cosPump) {
        return vInfinity * (vInfinity + 2 * cosPump) < 1;
    }

    /** Returns the turns that the moon makes beyond the encounter's own movement. A whole number means that they meet. */
    double moonTurns(int revs, int burnRev, Sides sides) {
        double lag = sides.arrival() * (second.time - second.angle) - sides.departure() * (first.time - first.angle);
        return (burnRev - 0.5) * first.period + (revs - burnRev + 0.5) * second.period + lag / (2 * Math.PI);
    }

    Leg leg(int revs, int burnRev, Sides sides) {
        double before = 2 * Math.PI * (burnRev - 0.5) * first.period - sides.departure() * first.time;
        double after = 2 * Math.PI * (revs - burnRev + 0.5) * second.period + sides.arrival() * second.time;
        return new Leg(
                sides.departure() * first.pump,
                sides.arrival() * second.pump,
                burn,
                before,
                before + after,
                Math.min(first.periapsis, second.periapsis),
                Math.max(first.apoapsis, second.apoapsis));
    }
}
