package org.ringhop.tour;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ringhop.dynamics.Burn;
import org.ringhop.dynamics.ForceModel;
import org.ringhop.saturn.Epoch;

/** One flyby and the leg after it, as a designer asks for them. The moon is the one that the leg before arrives at. */
public sealed interface FlybyPlan {
    /** A turn and a coast: back to the moon on a resonant orbit or, after the last flyby, wherever the conic leads. */
    record Coast(Turn turn) implements FlybyPlan {}

    /**
     * The last flyby, into an orbit so large that the Sun shapes it. The leg is integrated, without the pull of the moon
     * that it leaves, to impact or else to the periapsis after its burns. An orbit under {@link #LEAST_PERIOD} is flown
     * as a {@link Coast}.
     */
    record Fall(Turn turn, ForceModel forces, List<Burn> burns) implements FlybyPlan {
        /** The period, s, above which a conic is a poor guide to the next periapsis. */
        public static final double LEAST_PERIOD = 150 * Epoch.DAY;

        public Fall {
            burns = List.copyOf(burns);
        }
    }

    /**
     * A non-resonant leg. The moon's motion leaves no freedom in one, so the plan only chooses among those that exist.
     *
     * @param size the transfer whose period is nearest to this is flown
     * @param revolutions {@link Transfer#revolutions}; by default the m of a resonance n:m, and otherwise 1
     * @param hint where several are as near, the one nearest to this turn; by default the one with the least turn
     */
    record NonResonant(Transfer.Kind kind, OrbitSize size, OptionalInt revolutions, Optional<Turn> hint)
            implements FlybyPlan {}
}
