package org.ringhop.dynamics.check;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/** A short part of a trajectory, in which no quantity that is watched turns more than once. It holds its end only. */
record Leap(GivenTrajectory trajectory, State from, State to) {
    /** Returns where a quantity passes from below zero to zero or above, if the two ends show that it does. */
    Optional<State> rise(ToDoubleFunction<State> quantity) {
        return quantity.applyAsDouble(from) < 0 && quantity.applyAsDouble(to) >= 0
                ? Optional.of(root(quantity))
                : Optional.empty();
    }

    /** Returns where a quantity passes from above zero to zero or below. */
    Optional<State> fall(ToDoubleFunction<State> quantity) {
        return rise(state -> -quantity.applyAsDouble(state));
    }

    Optional<State> change(ToDoubleFunction<State> quantity) {
        return rise(quantity).or(() -> fall(quantity));
    }

    Leap until(State state) {
        return new Leap(trajectory, from, state);
    }

    Leap since(State state) {
        return new Leap(trajectory, state, to);
    }

    private State root(ToDoubleFunction<State> quantity) {
        double start = from.epoch().tdbSeconds();
        double end = to.epoch().tdbSeconds();
        if (start >= end) {
            return to;
        }
        return at(new BrentSolver(2e-16, 1e-6).solve(1000, time -> quantity.applyAsDouble(at(time)), start, end));
    }

    private State at(double time) {
        if (time <= from.epoch().tdbSeconds()) {
            return from;
        }
        return time >= to.epoch().tdbSeconds() ? to : trajectory.state(new Epoch(time));
    }
}
