package org.ringhop.tour;

import org.ringhop.conic.PumpCrank;
import org.ringhop.saturn.State;

/**
 * A non-resonant leg, which meets the same moon at another point of its orbit.
 *
 * @param revolutions passes through apoapsis, for a leg that leaves outbound and returns inbound or the reverse; whole
 *     revolutions before the last half, for a pi transfer
 * @param departure the direction in which it leaves the moon
 * @param arrival the spacecraft's state when it meets the moon again
 */
public record Transfer(Kind kind, int revolutions, PumpCrank departure, Arc arc, State arrival) {
    /** The longest transfer that is looked for, in orbits of the moon. */
    public static final int MOST_MOON_REVS = 400;

    /** Where the two encounters lie on the spacecraft's orbit. */
    public enum Kind {
        /** In the moon's plane: leaves falling toward Saturn, and meets the moon climbing. */
        INBOUND_OUTBOUND,
        /** In the moon's plane: leaves climbing, and meets the moon falling. */
        OUTBOUND_INBOUND,
        /** Tilted, from one node to the other: the encounter moves half way round Saturn. */
        PI
    }
}
