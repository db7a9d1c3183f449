package org.ringhop.encounter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What the small torques of the Sun and Saturn depend on.
 *
 * @param sunBody from the spacecraft to the Sun, km
 * @param saturnBody from the spacecraft to Saturn, km
 * @param fieldBody Saturn's magnetic field, T
 */
public record Surroundings(Vector3D sunBody, Vector3D saturnBody, Vector3D fieldBody) {
    public Surroundings {
        Messages.requirePositive("the distance to the Sun", sunBody.getNorm());
        Messages.requirePositive("the distance to Saturn", saturnBody.getNorm());
        Messages.requireFinite("the magnetic field", fieldBody);
    }
}
