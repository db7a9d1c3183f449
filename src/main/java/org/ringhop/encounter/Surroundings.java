package org.ringhop.encounter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What the solar and magnetic torques depend on.
 *
 * @param sunBody from the spacecraft to the Sun, km
 * @param fieldBody Saturn's magnetic field, T
 */
public record Surroundings(Vector3D sunBody, Vector3D fieldBody) {
    public Surroundings {
        Messages.requirePositive("the distance to the Sun", sunBody.getNorm());
        Messages.requireFinite("the magnetic field", fieldBody);
    }
}
