package org.ringhop.reconstruct;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.encounter.PassPoint;
import org.ringhop.encounter.TorqueModel;

/**
 * The path that follows from one position and from the case's velocities, in body axes that turn at the measured rates.
 * As a family of torques, its unknowns are that position, km. The geometry's own positions are only a first guess.
 */
final class Track implements TorqueFamily {
    /** The step of a numerical derivative, as a share of the range. */
    static final double NUDGE = 1e-5;

    private final Scene scene;
    private final Vector3D guess;

    /** For each node, the turn from the first position's axes into its own, and the way travelled since then. */
    private final Rotation[] turns;

    private final Vector3D[] travel;

    /** The time, s, and the position, km, of a closest approach. */
    record Approach(double time, Vector3D position) {}

    Track(Scene scene) {
        this.scene = scene;
        PassPoint closest = scene.closest();
        guess = closest.positionBody();
        double[] nodes = scene.bins().nodes();
        Series rates = Linear.at(scene.bins().times(), scene.rates(), nodes);
        int origin = Arrays.binarySearch(nodes, closest.time());
        turns = new Rotation[nodes.length];
        travel = new Vector3D[nodes.length];
        turns[origin] = Rotation.IDENTITY;
        travel[origin] = Vector3D.ZERO;
        for (int way = -1; way <= 1; way += 2) {
            for (int node = origin + way; node >= 0 && node < nodes.length; node += way) {
                int last = node - way;
                double half = (nodes[node] - nodes[last]) / 2;
                Vector3D angle = rates.get(node).add(rates.get(last)).scalarMultiply(half);
                Rotation turn = angle.getNorm() == 0
                        ? Rotation.IDENTITY
                        : new Rotation(angle, angle.getNorm(), RotationConvention.FRAME_TRANSFORM);
                turns[node] = turn.applyTo(turns[last]);
                travel[node] =
                        turn.applyTo(travel[last].add(half, velocity(last))).add(half, velocity(node));
            }
        }
    }

    private Vector3D velocity(int node) {
        return scene.points().get(node).velocityBody();
    }

    Vector3D guess() {
        return guess;
    }

    /** Returns the position at each node. */
    Series positions(Vector3D origin) {
        return Series.of(turns.length, node -> turns[node].applyTo(origin).add(travel[node]));
    }

    /** The inverse of {@link #positions}, for a position at any time. */
    Vector3D origin(double time, Vector3D position) {
        double[] nodes = scene.bins().nodes();
        int after = Linear.after(nodes, time);
        double share = (time - nodes[after - 1]) / (nodes[after] - nodes[after - 1]);
        IntFunction<Vector3D> from = node -> turns[node].applyInverseTo(position.subtract(travel[node]));
        return new Vector3D(1 - share, from.apply(after - 1), share, from.apply(after));
    }

    /** Returns the closest approach, along a straight line from the nearest node. */
    Approach approach(Vector3D origin) {
        Series positions = positions(origin);
        int node = Summit.indexOfGreatest(
                Arrays.stream(positions.norms()).map(range -> -range).toArray());
        double wait =
                -positions.get(node).dotProduct(velocity(node)) / velocity(node).getNormSq();
        return new Approach(
                scene.bins().nodes()[node] + wait, positions.get(node).add(wait, velocity(node)));
    }

    @Override
    public List<Noisy> priors() {
        return Arrays.stream(guess.toArray())
                .mapToObj(part -> new Noisy(part, 10 * guess.getNorm()))
                .toList();
    }

    @Override
    public Series torque(double[] unknowns) {
        Series positions = positions(new Vector3D(unknowns));
        TorqueModel model = scene.flyby().torqueModel();
        return Series.of(turns.length, node -> model.gravityGradientPerGm(positions.get(node)))
                .times(scene.flyby().gm());
    }

    @Override
    public List<Series> derivatives(double[] unknowns) {
        Series here = torque(unknowns);
        double nudge = NUDGE * guess.getNorm();
        return IntStream.range(0, 3)
                .mapToObj(axis -> {
                    double[] moved = unknowns.clone();
                    moved[axis] += nudge;
                    return torque(moved).plus(-1, here).times(1 / nudge);
                })
                .toList();
    }
}
