package org.ringhop.tour;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.saturn.Epoch;

/**
 * An impulse on a leg.
 *
 * @param vnb km/s: along the velocity, along the orbit's normal, and velocity x normal, all taken just before it
 */
public record Manoeuvre(Epoch epoch, Vector3D vnb) {
    /** Returns the impulse's size, km/s. */
    public double size() {
        return vnb.getNorm();
    }
}
