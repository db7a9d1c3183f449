package org.ringhop.encounter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One broad plume, in the form that Lee et al. (2010) quote: {@code density (R_E / R)^2 exp(-(angle / width)^2)
 * exp(-(R - R_E) / depletionLength)}. The distance R and the angle from the axis are both taken at the moon's centre.
 *
 * @param axis where the plume's axis leaves the surface
 * @param density at the surface on the axis, kg/m3
 * @param width rad
 * @param depletionLength km
 */
public record GaussianPlume(GroundPoint axis, double density, double width, double depletionLength)
        implements DensityModel {
    public GaussianPlume {
        Messages.requirePositive("the plume's density", density);
        Messages.requirePositive("the plume's width", width);
        Messages.requirePositive("the plume's depletion length", depletionLength);
    }

    @Override
    public double density(PassPoint point) {
        Vector3D positionFixed = point.positionFixed().orElseThrow(Messages::needsGroundTrack);
        double nearness = point.moon().radius() / point.range();
        double widths = Vector3D.angle(positionFixed, axis.upFixed()) / width;
        return density * nearness * nearness * Math.exp(-widths * widths - point.altitude() / depletionLength);
    }
}
