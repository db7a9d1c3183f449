package org.ringhop.dynamics;

import java.util.List;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/**
 * What to fly. An impact always ends the run.
 *
 * @param burns in the order in which the run meets them; if all are at epochs, in any order
 * @param until the end; an apsis is the first such after the last burn
 */
public record Plan(State start, List<Burn> burns, Moment until, Direction direction) {
    public Plan {
        burns = List.copyOf(burns);
        if (until instanceof Moment.At end && direction.sense() * end.epoch().secondsSince(start.epoch()) < 0) {
            throw Messages.endOnWrongSide(end.epoch(), direction);
        }
    }

    /** Returns a coast to an epoch, which may be earlier than the start. */
    public static Plan to(State start, Epoch end) {
        Direction direction = end.isBefore(start.epoch()) ? Direction.BACKWARD : Direction.FORWARD;
        return new Plan(start, List.of(), new Moment.At(end), direction);
    }

    /** Returns a coast forward to the next apsis of one kind. */
    public static Plan to(State start, Moment.Apsis apsis) {
        return new Plan(start, List.of(), apsis, Direction.FORWARD);
    }

    /** Returns this plan with these burns. */
    public Plan withBurns(List<Burn> planned) {
        return new Plan(start, planned, until, direction);
    }

    /** Which way time runs. A backward run undoes the burns that it meets. */
    public enum Direction {
        FORWARD,
        BACKWARD;

        double sense() {
            return this == FORWARD ? 1 : -1;
        }
    }
}
