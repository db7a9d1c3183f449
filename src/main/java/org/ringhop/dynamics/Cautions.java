package org.ringhop.dynamics;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ringhop.conic.Orbit;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/** Finds where a run's numbers could mislead. A warning is given for its first case only, or for each moon's. */
record Cautions(Forces forces, Limits limits) {
    /** An orbit within this angle of the ring plane stays within about 1000 km of the main rings, rad. */
    private static final double SKIMMING = Math.toRadians(0.5);

    List<String> about(State start, State end, List<Event> events) {
        List<String> warnings = new ArrayList<>();
        if (forces.lacksMimas(start.epoch()) || forces.lacksMimas(end.epoch())) {
            warnings.add(Messages.MIMAS_ENDED);
        }
        Set<Body> named = EnumSet.noneOf(Body.class);
        for (Event event : events) {
            if (event instanceof Event.ClosestApproach pass
                    && (forces.model() != ForceModel.FULL || forces.leavesOut(pass.body()))
                    && named.add(pass.body())) {
                warnings.add(Messages.passWithoutPull(pass));
            }
        }
        events.stream().flatMap(event -> skim(event).stream()).findFirst().ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> skim(Event event) {
        if (!(event instanceof Event.Periapsis periapsis)) {
            return Optional.empty();
        }
        Orbit orbit = new Orbit(event.state(), forces.centralGm());
        double inclination = orbit.inclination(Saturn.pole(event.epoch()));
        double tilt = Math.min(inclination, Math.PI - inclination);
        double radius = event.state().radius();
        boolean skims = tilt > Propagator.IN_PLANE_ANGLE
                && tilt < SKIMMING
                && !limits.safeCrossings()
                        .judgeSweep(new Interval(radius, Math.max(radius, orbit.apoapsis())))
                        .safe();
        return skims ? Optional.of(Messages.skimsRings(periapsis, tilt)) : Optional.empty();
    }
}
