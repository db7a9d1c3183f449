package org.ringhop.tour;

import java.util.Optional;
import java.util.OptionalInt;

/** One flyby and the leg after it, as a designer asks for them. The moon is the one that the leg before arrives at. */
public sealed interface FlybyPlan {
    /** A turn and a coast: back to the moon on a resonant orbit or, after the last flyby, wherever the conic leads. */
    record Coast(Turn turn) implements FlybyPlan {}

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
