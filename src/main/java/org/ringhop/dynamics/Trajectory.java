package org.ringhop.dynamics;

import java.util.Comparator;
import java.util.List;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/**
 * A continuous path about Saturn, split at its burns.
 *
 * @param coasts at least one, each starting where the one before it ends; kept in the order of time
 */
public record Trajectory(List<Coast> coasts) {
    public Trajectory {
        if (coasts.isEmpty()) {
            throw new IllegalArgumentException("a trajectory needs a coast");
        }
        coasts = coasts.stream()
                .sorted(Comparator.comparing(coast -> coast.start().epoch()))
                .toList();
    }

    /** Returns the earliest state. */
    public State start() {
        return coasts.get(0).start();
    }

    /** Returns the latest state. */
    public State end() {
        return coasts.get(coasts.size() - 1).end();
    }

    /** Returns the state at an epoch within the span. At the epoch of a burn, it is the state after the burn. */
    public State state(Epoch epoch) {
        if (epoch.isBefore(start().epoch()) || end().epoch().isBefore(epoch)) {
            throw Messages.outsideTrajectory(epoch, start().epoch(), end().epoch());
        }
        int index = coasts.size() - 1;
        while (epoch.isBefore(coasts.get(index).start().epoch())) {
            index--;
        }
        return coasts.get(index).state(epoch);
    }
}
