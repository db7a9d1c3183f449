package org.ringhop.tour;

import java.util.List;
import java.util.Optional;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Resonance;
import org.ringhop.dynamics.Propagation;

/**
 * A solved plan, not yet checked against the limits.
 *
 * @param departure the direction in which the flyby leaves
 * @param arcs the coasts between burns; a hop in the circular model has one, of no duration
 * @param arrival the next approach, if the leg meets a moon
 * @param notes what the designer should be warned of
 * @param integrated the run, for a leg that is not a conic
 */
record Course(
        PumpCrank departure,
        List<Arc> arcs,
        List<Manoeuvre> burns,
        Optional<Resonance> resonance,
        Optional<Approach> arrival,
        List<String> notes,
        Optional<Propagation> integrated) {
    /** A course made of conics. */
    Course(
            PumpCrank departure,
            List<Arc> arcs,
            List<Manoeuvre> burns,
            Optional<Resonance> resonance,
            Optional<Approach> arrival,
            List<String> notes) {
        this(departure, arcs, burns, resonance, arrival, notes, Optional.empty());
    }
}
