package org.ringhop.conic;

import org.hipparchus.util.FastMath;
import org.ringhop.saturn.Internal;

/**
 * A direction on the v-infinity sphere in a form that, unlike pump and crank, is smooth all round the moon's plane.
 *
 * @param azimuth in that plane, from the moon's velocity, rad; positive outbound
 * @param elevation above that plane, rad
 */
@Internal
public record Heading(double azimuth, double elevation) {
    public static Heading of(PumpCrank direction) {
        double across = Math.sin(direction.pump());
        return new Heading(
                FastMath.atan2(across * Math.cos(direction.crank()), Math.cos(direction.pump())),
                FastMath.asin(-across * Math.sin(direction.crank())));
    }

    public PumpCrank toPumpCrank() {
        double outward = Math.cos(elevation) * Math.sin(azimuth);
        double up = Math.sin(elevation);
        return new PumpCrank(
                FastMath.atan2(Math.sqrt(outward * outward + up * up), Math.cos(elevation) * Math.cos(azimuth)),
                FastMath.atan2(-up, outward));
    }

    /** Returns the angle to another heading, rad. */
    public double angleTo(Heading other) {
        double rise = Math.sin(0.5 * (other.elevation - elevation));
        double swing = Math.sin(0.5 * (other.azimuth - azimuth));
        double square = rise * rise + Math.cos(elevation) * Math.cos(other.elevation) * swing * swing;
        return 2 * FastMath.asin(Math.min(1, Math.sqrt(Math.max(0, square))));
    }
}
