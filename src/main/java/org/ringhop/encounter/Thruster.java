package org.ringhop.encounter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * An attitude thruster.
 *
 * @param name as in the telemetry column {@code on_NAME_s}
 * @param positionBody from the origin of the body axes, m
 * @param forceBody the force on the spacecraft at full thrust, N
 * @param rise the time constant of the thrust's rise, s
 * @param fall the time constant of its fall, s
 * @param meanPulse the mean on-time of one pulse, s
 */
public record Thruster(
        String name, Vector3D positionBody, Vector3D forceBody, double rise, double fall, double meanPulse) {
    public Thruster {
        Spacecraft.requireColumnName(name);
        Messages.requireFinite("a thruster's position", positionBody);
        Messages.requirePositive("the size of a thruster's force", forceBody.getNorm());
        Messages.requireNotNegative("a thruster's rise time", rise);
        Messages.requireNotNegative("a thruster's fall time", fall);
        Messages.requirePositive("a thruster's mean pulse", meanPulse);
    }

    /** Returns the torque at full thrust, N m, about a centre of mass given in m. */
    public Vector3D torqueBody(Vector3D centreOfMassBody) {
        return positionBody.subtract(centreOfMassBody).crossProduct(forceBody);
    }

    /** Returns a mean pulse's impulse over that of a square pulse of the same on-time (Wang and Lee, Eq. 23). */
    public double impulseFactor() {
        return 1 - Math.expm1(-meanPulse / rise) * (fall - rise) / meanPulse;
    }
}
