package org.ringhop.refine;

import java.util.ArrayList;
import org.ringhop.conic.BPlane;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.dynamics.Gravity;
import java.util.List;
import java.util.OptionalInt;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The errors of a flyby and of its leg's burns, carried along that leg to first order: the linear covariance. */
final class LinearErrors {
    /** The step of the central differences, km and s. */
    private static final double STEP = 0.01;

    private final FlightErrors errors;
    private final List<Slot> slots;
    private final List<double[]> atFlyby = new ArrayList<>();
    private final double[] drag;

    LinearErrors(Ephemeris ephemeris, Gravity gravity, FlightErrors errors, Node node, List<Slot> slots) {
        this.errors = errors;
        this.slots = slots;
        double[] flow = Sixes.flow(node.state(), gravity);
        FlightErrors.Delivery delivery = errors.delivery();
        double[] sigmas = {delivery.alongT(), delivery.alongR(), delivery.timing()};
        for (int axis = 0; axis < sigmas.length; axis++) {
            double[] step = new double[sigmas.length];
            step[axis] = STEP;
            State more = dragged(node.delivered(ephemeris, step[0], step[1], step[2]));
            State less = dragged(node.delivered(ephemeris, -step[0], -step[1], -step[2]));
            atFlyby.add(Sixes.difference(more, less, flow, sigmas[axis] / (2 * STEP)));
        }
        Vector3D impulse = Drag.impulse(node, Drag.loss(node, errors.air()));
        double sigma = errors.air().sigmaAt(node.periapsis() - ephemeris.radius(node.body()));
        double mean = Math.exp(0.5 * sigma * sigma);
        drag = Sixes.of(Vector3D.ZERO, impulse.scalarMultiply(mean));
        atFlyby.add(Sixes.of(Vector3D.ZERO, impulse.scalarMultiply(mean * Math.sqrt(mean * mean - 1))));
    }

    /** Returns the standard deviation of a flyby's altitude, km. */
    static double altitudeSigma(Node node, FlightErrors.Delivery delivery) {
        BPlane plane = BPlane.of(node.incoming(), Saturn.pole(node.epoch()));
        return Math.hypot(
                delivery.alongT() * node.aim().dotProduct(plane.b1()),
                delivery.alongR() * node.aim().dotProduct(plane.b2()));
    }

    /** Returns the standard deviation of a quantity, from its gradients as {@link Chain#upTo} gives them. */
    double sigma(Chain chain, List<double[]> gradients) {
        double variance = 0;
        for (double[] error : atFlyby) {
            variance += Math.pow(Sixes.dot(gradients.get(0), error), 2);
        }
        for (int stop = 0; stop < gradients.size(); stop++) {
            OptionalInt slot = chain.stops().get(stop).slot();
            if (slot.isPresent()) {
                for (Vector3D error : errors.burns().of(slots.get(slot.getAsInt()).burn())) {
                    variance += Math.pow(Sixes.velocity(gradients.get(stop)).dotProduct(error), 2);
                }
            }
        }
        return Math.sqrt(variance);
    }

    /** Returns what the mean drag does to that quantity. */
    double bias(List<double[]> gradients) {
        return Sixes.dot(gradients.get(0), drag);
    }

    private State dragged(Node node) {
        return node.state().plusVelocity(Drag.impulse(node, Drag.loss(node, errors.air())));
    }
}
