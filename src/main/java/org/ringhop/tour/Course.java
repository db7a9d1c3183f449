package org.ringhop.tour;

import java.util.List;
import java.util.Optional;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Resonance;

/**
 * A solved plan, not yet checked against the limits.
 *
 * @param departure the direction in which the flyby leaves
 * @param arcs the coasts between burns; a hop in the circular model has one, of no duration
 * @param arrival the next approach, if the leg meets a moon
 * @param notes what the designer should be warned of
 */
record Course(
        PumpCrank departure,
        List<Arc> arcs,
        List<Burn> burns,
        Optional<Resonance> resonance,
        Optional<Approach> arrival,
        List<String> notes) {}
