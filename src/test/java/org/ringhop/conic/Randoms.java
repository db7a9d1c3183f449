package org.ringhop.conic;

import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/** Seeded directions and states for round trips. */
final class Randoms {
    private Randoms() {}

    static Vector3D direction(Random random) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
    }

    /** A state whose speed is this fraction of the speed of escape from Saturn. */
    static State state(Random random, double ofEscape) {
        double radius = random.nextDouble(1e5, 3e6);
        double speed = ofEscape * Math.sqrt(2 * Saturn.GM / radius);
        return new State(
                new Epoch(0),
                direction(random).scalarMultiply(radius),
                direction(random).scalarMultiply(speed));
    }
}
