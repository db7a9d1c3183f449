package org.ringhop.refine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/**
 * A leg as integrated from a guess: forward from its flyby and, if it ends at a moon, backward from the next.
 *
 * @param stops in the order of time
 * @param forward how many of them were flown forward
 * @param gap between the halves, as {@link Match} measures it; empty for a leg with one half
 */
record Shot(List<Stop> stops, int forward, double[] gap, List<Bound> bounds) {
    /**
     * An end of a half, a slot or a bound.
     *
     * @param state just after any burn
     * @param slot the index of the slot that is here, if one is
     */
    record Stop(State state, OptionalInt slot) {
        Stop(State state) {
            this(state, OptionalInt.empty());
        }

        Epoch epoch() {
            return state.epoch();
        }
    }

    /** Returns the size of the gap, in about m/s. */
    double gapSize() {
        return Arrays.stream(gap).map(Math::abs).sum();
    }

    State end() {
        return stops.get(stops.size() - 1).state();
    }
}
