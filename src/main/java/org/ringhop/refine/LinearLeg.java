package org.ringhop.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/** The constraints of one leg, to first order about a guess: its gap, its flyby's altitude and its tightest bounds. */
final class LinearLeg {
    /** Only so many bounds enter a step, and only those within this many units. The merit counts all of them. */
    private static final int MOST_BOUNDS = 24;

    private static final double NEAR = 1000;

    /** The step of a central difference in a node's variable. */
    private static final double STEP = 0.01;

    private final Model model;
    private final Guess guess;
    private final int leg;
    private final Shooter shooter;
    private final Chain chain;
    private final List<Bound> bounds;
    private final double[] reserves;
    private final double[][] departure;
    private final double[][] arrival;
    private final List<Row> rows = new ArrayList<>();

    LinearLeg(Model model, Guess guess, int leg, Shot shot) {
        this.model = model;
        this.guess = guess;
        this.leg = leg;
        shooter = model.shooter(leg);
        bounds = shot.bounds().stream()
                .filter(bound -> bound.slack() < NEAR)
                .sorted(Comparator.comparingDouble(Bound::slack))
                .limit(MOST_BOUNDS)
                .toList();
        reserves = new double[bounds.size()];
        chain = new Chain(
                shot, guess.slots().get(leg), bounds.stream().map(Bound::state).toList(), shooter.propagator());
        departure = columns(leg);
        arrival = guess.arrival(leg).isPresent() ? columns(leg + 1) : new double[0][];
        if (shooter.plan().end() instanceof LegPlan.AtMoon meeting) {
            addGap(meeting.match(), shot.gap());
        }
        for (ToDoubleFunction<Node> slack : model.altitudeSlacks(leg)) {
            rows.add(new Row(
                    Row.Sense.NOT_NEGATIVE,
                    guess.offset(leg),
                    slopes(model.ephemeris(), guess, leg, slack),
                    slack.applyAsDouble(guess.nodes().get(leg))));
        }
        addBounds();
    }

    /** Returns the derivatives of a function of one node by that node's variables. */
    static double[] slopes(Ephemeris ephemeris, Guess guess, int index, ToDoubleFunction<Node> function) {
        Node node = guess.nodes().get(index);
        return IntStream.range(0, Node.SIZE)
                .mapToDouble(variable -> guess.isFree(index, variable)
                        ? (function.applyAsDouble(nudged(ephemeris, node, variable, STEP))
                                        - function.applyAsDouble(nudged(ephemeris, node, variable, -STEP)))
                                / (2 * STEP)
                        : 0)
                .toArray();
    }

    List<Row> rows() {
        return rows;
    }

    /** Returns the rows with the values that a step really gave, or else with those that they foretold. */
    List<Row> corrected(double[] step, Guess trial, Shot shot) {
        List<Row> moved = new ArrayList<>();
        for (double gap : shot.gap()) {
            moved.add(rows.get(moved.size()).withValue(gap));
        }
        for (ToDoubleFunction<Node> slack : model.altitudeSlacks(leg)) {
            moved.add(rows.get(moved.size())
                    .withValue(slack.applyAsDouble(trial.nodes().get(leg))));
        }
        for (int index = 0; index < bounds.size(); index++) {
            Row row = rows.get(moved.size());
            OptionalInt same = nearest(bounds.get(index), guess, shot.bounds(), trial);
            moved.add(
                    same.isPresent()
                            ? row.withValue(shot.bounds().get(same.getAsInt()).slack() - reserves[index])
                            : row.withValue(row.value() + row.change(step)));
        }
        return moved;
    }

    /** Returns the leg's slots after a step, which has taken the nodes to these. */
    List<Slot> movedSlots(double[] step, List<Node> nodes) {
        List<Slot> slots = guess.slots().get(leg);
        int first = guess.offset(leg) + Node.SIZE;
        List<Vector3D> changes = IntStream.range(0, slots.size())
                .mapToObj(slot -> new Vector3D(Arrays.copyOfRange(step, first + 3 * slot, first + 3 * slot + 3))
                        .scalarMultiply(1e-3))
                .toList();
        double[] pinned = slots.stream()
                .mapToInt(this::pinnedTo)
                .mapToDouble(node -> nodes.get(node)
                        .epoch()
                        .secondsSince(guess.nodes().get(node).epoch()))
                .toArray();
        double[] delays = chain.delays(change(departure, step, leg), change(arrival, step, leg + 1), changes, pinned);
        LegPlan plan = shooter.plan();
        Optional<Node> to = guess.arrival(leg).map(old -> nodes.get(leg + 1));
        List<Slot> moved = new ArrayList<>();
        double place = 0;
        for (int index = 0; index < slots.size(); index++) {
            Slot slot = slots.get(index);
            Epoch epoch = plan.epochOf(slot, guess.nodes().get(leg), guess.arrival(leg))
                    .plusSeconds(delays[index]);
            place = Math.max(place, slot.rides() ? Math.min(1, plan.placeOf(epoch, nodes.get(leg), to)) : slot.place());
            moved.add(new Slot(place, slot.burn().add(changes.get(index))));
        }
        return moved;
    }

    /** Returns the room that a bound of a nearby guess has to spare, in units, after its reserve for errors. */
    double slack(Bound bound, Guess trial) {
        OptionalInt same = model.settings().sigmas() > 0 ? nearest(bound, trial, bounds, guess) : OptionalInt.empty();
        return bound.slack() - (same.isPresent() ? reserves[same.getAsInt()] : 0);
    }

    /** Finds the bound of one guess that stands for a bound of another: the like one at nearly the same time. */
    private OptionalInt nearest(Bound bound, Guess own, List<Bound> others, Guess other) {
        double time = bound.state().epoch().secondsSince(own.nodes().get(leg).epoch());
        double least = 0.25 * shooter.plan().flyby().orbit().period();
        OptionalInt found = OptionalInt.empty();
        for (int index = 0; index < others.size(); index++) {
            Bound candidate = others.get(index);
            double apart = Math.abs(candidate
                            .state()
                            .epoch()
                            .secondsSince(other.nodes().get(leg).epoch())
                    - time);
            if (candidate.isLike(bound) && apart < least) {
                least = apart;
                found = OptionalInt.of(index);
            }
        }
        return found;
    }

    private void addGap(Match match, double[] gap) {
        int stop = chain.forward();
        for (int component = 0; component < gap.length; component++) {
            double[] slopes = new double[width()];
            addForward(
                    stop - 1,
                    match.gradient(component, chain.stops().get(stop - 1).state()),
                    slopes);
            double[] other = match.gradient(component, chain.stops().get(stop).state());
            addBackward(stop, MathArrays.scale(-1, other), slopes);
            rows.add(new Row(Row.Sense.ZERO, guess.offset(leg), slopes, gap[component]));
        }
    }

    private void addBounds() {
        RefineSettings settings = model.settings();
        LinearErrors errors = new LinearErrors(
                model.ephemeris(),
                shooter.gravity(),
                settings.errors(),
                guess.nodes().get(leg),
                guess.slots().get(leg));
        for (int index = 0; index < bounds.size(); index++) {
            Bound bound = bounds.get(index);
            int stop = chain.indexOf(bound.state());
            State at = stop < chain.forward() ? chain.reached(stop) : bound.state();
            double[] gradient = MathArrays.scale(1 / bound.unit(), bound.gauge().gradient(at, shooter.gravity()));
            double[] slopes = new double[width()];
            if (stop < chain.forward()) {
                addForward(stop, gradient, slopes);
            } else {
                addBackward(stop, gradient, slopes);
            }
            if (settings.sigmas() > 0 && bound.kind() != Obstacle.Kind.ORBIT) {
                List<double[]> gradients = chain.upTo(stop, gradient);
                reserves[index] = Math.max(
                        0,
                        settings.sigmas() * MathArrays.safeNorm(errors.effects(chain, gradients))
                                - errors.bias(gradients));
            }
            rows.add(new Row(Row.Sense.NOT_NEGATIVE, guess.offset(leg), slopes, bound.slack() - reserves[index]));
        }
    }

    private int width() {
        return Node.SIZE + 3 * guess.slots().get(leg).size() + arrival.length;
    }

    private void addForward(int stop, double[] gradient, double[] slopes) {
        List<double[]> gradients = chain.ridingUpTo(stop, gradient);
        for (int variable = 0; variable < Node.SIZE; variable++) {
            slopes[variable] += Sixes.dot(gradients.get(0), departure[variable]);
        }
        for (int index = 0; index < gradients.size(); index++) {
            addBurn(chain.stops().get(index), gradients.get(index), 1, slopes);
        }
    }

    private void addBackward(int stop, double[] gradient, double[] slopes) {
        List<double[]> gradients = chain.ridingOnFrom(stop, gradient);
        for (int variable = 0; variable < Node.SIZE; variable++) {
            slopes[width() - Node.SIZE + variable] += Sixes.dot(gradients.get(gradients.size() - 1), arrival[variable]);
        }
        for (int index = 0; index < gradients.size(); index++) {
            addBurn(chain.stops().get(stop + index), gradients.get(index), -1, slopes);
        }
    }

    /** A burn changes the velocity. One that does not ride moves with the flybys, and a late burn leaves the position behind. */
    private void addBurn(Shot.Stop stop, double[] gradient, double sign, double[] slopes) {
        if (stop.slot().isEmpty()) {
            return;
        }
        int index = stop.slot().getAsInt();
        Slot slot = guess.slots().get(leg).get(index);
        for (int axis = 0; axis < 3; axis++) {
            slopes[Node.SIZE + 3 * index + axis] += 1e-3 * sign * gradient[3 + axis];
        }
        if (!slot.rides()) {
            double byDelay = -sign * Sixes.position(gradient).dotProduct(slot.burn());
            int node = pinnedTo(slot);
            if (guess.isFree(node, Node.EPOCH)) {
                slopes[guess.offset(node) - guess.offset(leg) + Node.EPOCH] +=
                        byDelay * guess.nodes().get(node).timeUnit();
            }
        }
    }

    /** Returns the node that a slot keeps its time from if it does not ride. */
    private int pinnedTo(Slot slot) {
        return slot.place() > 0 && arrival.length > 0 ? leg + 1 : leg;
    }

    private double[] change(double[][] columns, double[] step, int node) {
        double[] change = new double[Sixes.SIZE];
        for (int variable = 0; variable < columns.length; variable++) {
            change =
                    MathArrays.ebeAdd(change, MathArrays.scale(step[guess.offset(node) + variable], columns[variable]));
        }
        return change;
    }

    /** Returns what each variable of a node does to the state at the node's present epoch. */
    private double[][] columns(int index) {
        Node node = guess.nodes().get(index);
        double[] flow = Sixes.flow(node.state(), shooter.gravity());
        double[][] columns = new double[Node.SIZE][Sixes.SIZE];
        for (int variable = 0; variable < Node.SIZE; variable++) {
            if (guess.isFree(index, variable)) {
                State more = nudged(model.ephemeris(), node, variable, STEP).state();
                State less = nudged(model.ephemeris(), node, variable, -STEP).state();
                columns[variable] = Sixes.difference(more, less, flow, 1 / (2 * STEP));
            }
        }
        return columns;
    }

    private static Node nudged(Ephemeris ephemeris, Node node, int variable, double size) {
        double[] step = new double[Node.SIZE];
        step[variable] = size;
        return node.moved(ephemeris, step, 0);
    }
}
