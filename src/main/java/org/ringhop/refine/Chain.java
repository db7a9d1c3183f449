package org.ringhop.refine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;
import org.ringhop.dynamics.Propagator;
import org.ringhop.dynamics.Transition;
import org.ringhop.saturn.State;

/**
 * The state transition matrices from each stop of a shot to the next, from the variational equations. They carry the
 * gradient of anything that is read at one stop to all the others.
 */
final class Chain {
    private final List<Shot.Stop> stops = new ArrayList<>();
    private final List<RealMatrix> links = new ArrayList<>();
    private final List<State> reached = new ArrayList<>();
    private final List<Slot> slots;
    private final List<State> marks;
    private final int[] marked;
    private int forward;

    /** Adds a stop at each marked state, which must lie on the shot. */
    Chain(Shot shot, List<Slot> slots, List<State> marks, Propagator propagator) {
        this.slots = slots;
        this.marks = marks;
        marked = new int[marks.size()];
        List<Shot.Stop> given = shot.stops();
        List<Integer> waiting = new ArrayList<>(IntStream.range(0, marks.size())
                .boxed()
                .sorted(Comparator.comparing(mark -> marks.get(mark).epoch()))
                .toList());
        for (int index = 0; index < given.size(); index++) {
            Shot.Stop stop = given.get(index);
            while (index > 0
                    && !waiting.isEmpty()
                    && !stop.epoch().isBefore(marks.get(waiting.get(0)).epoch())) {
                int mark = waiting.remove(0);
                marked[mark] = stops.size();
                stops.add(new Shot.Stop(marks.get(mark)));
            }
            stops.add(stop);
            if (index < shot.forward()) {
                forward = stops.size();
            }
        }
        reached.add(stops.get(0).state());
        for (int index = 0; index + 1 < stops.size(); index++) {
            Transition link = propagator.transition(
                    stops.get(index).state(), stops.get(index + 1).epoch());
            links.add(link.matrix());
            reached.add(link.end());
        }
    }

    List<Shot.Stop> stops() {
        return stops;
    }

    /**
     * Returns the state in which the link to a stop ended. A gradient is best taken there: after a long coast, a change
     * is nearly all delay, and the least difference in the direction of motion would be read as a change of the orbit.
     */
    State reached(int stop) {
        return reached.get(stop);
    }

    /** Returns how many stops belong to the forward half. */
    int forward() {
        return forward;
    }

    /** Returns the index of the stop at a marked state. */
    int indexOf(State mark) {
        return marked[marks.indexOf(mark)];
    }

    /**
     * Takes a gradient by the state at one stop. Returns the gradients by the states from the first stop to it, each
     * just after any burn, with the burns at fixed times.
     */
    List<double[]> upTo(int stop, double[] gradient) {
        return upTo(stop, gradient, (index, after) -> after);
    }

    /** As {@link #upTo}, with the slots riding. */
    List<double[]> ridingUpTo(int stop, double[] gradient) {
        return upTo(stop, gradient, (index, after) -> acrossBurn(index, after, 1));
    }

    /** As {@link #ridingUpTo}, for the states from that stop to the last, each just before any burn. */
    List<double[]> ridingOnFrom(int stop, double[] gradient) {
        List<double[]> gradients = new ArrayList<>(List.of(gradient));
        for (int index = stop; index < links.size(); index++) {
            gradients.add(Sixes.after(acrossBurn(index, gradients.get(gradients.size() - 1), -1), links.get(index)));
        }
        return gradients;
    }

    /**
     * Returns how much later each slot comes, s, after small changes of the first state, of the last and of the burns.
     *
     * @param fixedDelays those of the slots that do not ride, s
     */
    double[] delays(double[] first, double[] last, List<Vector3D> burnChanges, double[] fixedDelays) {
        double[] delays = fixedDelays.clone();
        double[] change = first;
        for (int index = 1; index < forward; index++) {
            change = passBurn(index, links.get(index - 1).operate(change), 1, burnChanges, delays);
        }
        change = last;
        for (int index = stops.size() - 2; index >= forward; index--) {
            change = passBurn(index, Sixes.carryBack(change, links.get(index)), -1, burnChanges, delays);
        }
        return delays;
    }

    private List<double[]> upTo(int stop, double[] gradient, BiFunction<Integer, double[], double[]> acrossBurn) {
        List<double[]> gradients = new ArrayList<>(List.of(gradient));
        for (int index = stop; index > 0; index--) {
            double[] beforeBurn = acrossBurn.apply(index, gradients.get(gradients.size() - 1));
            gradients.add(Sixes.before(beforeBurn, links.get(index - 1)));
        }
        Collections.reverse(gradients);
        return gradients;
    }

    /** Carries a change of the state across a stop, with time (+1) or against it (-1), and notes a riding slot's delay. */
    private double[] passBurn(int stop, double[] change, int sense, List<Vector3D> burnChanges, double[] delays) {
        if (stops.get(stop).slot().isEmpty()) {
            return change;
        }
        int index = stops.get(stop).slot().getAsInt();
        Slot slot = slots.get(index);
        if (slot.rides()) {
            delays[index] = -Sixes.position(change).dotProduct(pace(stop));
        }
        return Sixes.of(
                Sixes.position(change).add(-sense * delays[index], slot.burn()),
                Sixes.velocity(change).add(sense, burnChanges.get(index)));
    }

    /** The transpose of what {@link #passBurn} does to the state at a riding slot. */
    private double[] acrossBurn(int stop, double[] gradient, int sense) {
        OptionalInt slot = stops.get(stop).slot();
        if (slot.isEmpty() || !slots.get(slot.getAsInt()).rides()) {
            return gradient;
        }
        Vector3D byPosition = Sixes.position(gradient);
        double size = sense * byPosition.dotProduct(slots.get(slot.getAsInt()).burn());
        return Sixes.of(byPosition.add(size, pace(stop)), Sixes.velocity(gradient));
    }

    /** Returns the seconds gained for each km of position. */
    private Vector3D pace(int stop) {
        Vector3D velocity = stops.get(stop).state().velocity();
        return velocity.scalarMultiply(1 / velocity.getNormSq());
    }
}
