package org.ringhop.encounter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The properties behind the solar, generator and magnetic torques, each of the order of 1e-6 N m.
 *
 * @param radiationCoefficient sunlight's force over that on a black plate of the spacecraft's area; 0 leaves it out
 * @param generatorTorqueBody the steady torque of the generators' heat, N m
 * @param magneticMomentBody A m2
 */
public record SmallTorques(double radiationCoefficient, Vector3D generatorTorqueBody, Vector3D magneticMomentBody) {
    public static final SmallTorques NONE = new SmallTorques(0, Vector3D.ZERO, Vector3D.ZERO);

    public SmallTorques {
        Messages.requireNotNegative("the radiation coefficient", radiationCoefficient);
        Messages.requireFinite("the generator torque", generatorTorqueBody);
        Messages.requireFinite("the magnetic moment", magneticMomentBody);
    }
}
