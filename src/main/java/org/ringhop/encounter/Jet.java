package org.ringhop.encounter;

import org.ringhop.saturn.Interval;

/**
 * One jet of Enceladus' plume (Wang and Lee, Eq. 29, with the exponent 1.5 of their text).
 *
 * @param strength the density on the axis, one radius of Enceladus from the vent, kg/m3
 * @param width the angle from the axis over which the density falls by a factor e, rad
 */
public record Jet(JetSource source, double strength, double width) {
    /** The distances from a vent for which the model was made, km. Nearer in, the density grows no more. */
    public static final Interval DISTANCES = new Interval(50, 1400);

    /** The width that Wang and Lee give every jet, rad. */
    public static final double USUAL_WIDTH = Math.toRadians(20);

    /** The radius of Enceladus as Eq. 29 rounds it, km. */
    private static final double SCALE = 252;

    public Jet {
        Messages.requireNotNegative("a jet's strength", strength);
        Messages.requirePositive("a jet's width", width);
    }

    /** Returns this jet's density, kg/m3. */
    public double density(JetSource.Offset offset) {
        double nearness = SCALE / Math.max(offset.distance(), DISTANCES.least());
        return strength * nearness * Math.sqrt(nearness) * Math.exp(-offset.angle() / width);
    }
}
