package org.ringhop.encounter;

import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Cassini's values. The manual's flyby page says which are published, which derived and which assumed. */
final class Cassini {
    static final Spacecraft SPACECRAFT = new Spacecraft(
            new Inertia(new Vector3D(6975, -110, 45), new Vector3D(-110, 5800, 130), new Vector3D(45, 130, 3640.4)),
            new Vector3D(0, 0, 1.3),
            new Vector3D(0, 0.966, -0.409),
            18.4,
            2.1,
            OptionalDouble.of(2500),
            new SmallTorques(1.8, new Vector3D(1.83e-6, 0, 0), new Vector3D(0, 0, 1.4)),
            WheelControl.CASSINI,
            List.of(
                    wheel("1", new Vector3D(0, 0.816497, 0.57735), 0.16138, 900),
                    wheel("2", new Vector3D(-0.707107, -0.408248, 0.57735), 0.15947, -700),
                    wheel("4", new Vector3D(0.713318, -0.402252, 0.573909), 0.16138, 1100)),
            List.of(
                    thruster("y1", 1, 1, Vector3D.MINUS_J),
                    thruster("y2", -1, 1, Vector3D.MINUS_J),
                    thruster("y3", -1, -1, Vector3D.PLUS_J),
                    thruster("y4", 1, -1, Vector3D.PLUS_J),
                    thruster("z1", 1, 1, Vector3D.MINUS_K),
                    thruster("z2", -1, 1, Vector3D.MINUS_K),
                    thruster("z3", -1, -1, Vector3D.MINUS_K),
                    thruster("z4", 1, -1, Vector3D.MINUS_K)));

    private Cassini() {}

    private static Wheel wheel(String name, Vector3D axisBody, double inertia, double startRpm) {
        return new Wheel(name, axisBody, inertia, startRpm * Wheel.RPM, 2000 * Wheel.RPM, 0.16);
    }

    private static Thruster thruster(String name, int sideX, int sideY, Vector3D pushBody) {
        return new Thruster(
                name, new Vector3D(1.234 * sideX, 1.58 * sideY, 2.88), pushBody.scalarMultiply(0.77), 0.02, 0.039, 0.1);
    }
}
