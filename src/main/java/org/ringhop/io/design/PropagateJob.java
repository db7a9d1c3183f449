package org.ringhop.io.design;

import java.util.List;
import org.ringhop.dynamics.Burn;
import org.ringhop.dynamics.ForceModel;
import org.ringhop.dynamics.Plan;
import org.ringhop.dynamics.Propagation;
import org.ringhop.dynamics.Propagator;
import org.ringhop.io.text.TomlTable;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.State;

/** What a design file asks {@code propagate} to fly. */
public record PropagateJob(Design design, Departure departure, Propagator propagator, Plan plan) {
    /** Reads {@code [state]}, {@code [forces]}, {@code [[burn]]} and {@code [propagate]}. */
    public static PropagateJob of(Design design, Ephemeris ephemeris) {
        TomlTable root = design.source();
        Departure departure = Departure.of(design, ephemeris);
        if (departure.moon().isEmpty()) {
            requireOutsideMoons(root.table("state"), departure.state(), ephemeris);
        }
        PropagateTable table = PropagateTable.read(root);
        ForceModel model = MotionTables.forceModel(root).orElse(ForceModel.FULL);
        Propagator propagator = Propagator.of(departure.forces(model, ephemeris))
                .withLimits(design.limits())
                .withTolerance(table.tolerance())
                .withApproachDistance(table.approachDistance());
        Plan coast = root.tableOrEmpty("propagate").locate("direction", () -> table.plan(departure.state()));
        List<Burn> burns = MotionTables.burns(root);
        return new PropagateJob(design, departure, propagator, coast.withBurns(burns));
    }

    /** Flies the plan. Bad input that shows only on the way names the design file. */
    public Propagation fly() {
        return design.locate(() -> propagator.fly(plan));
    }

    private static void requireOutsideMoons(TomlTable table, State start, Ephemeris ephemeris) {
        for (Body moon : Body.moons()) {
            if (ephemeris.covers(moon, start.epoch())) {
                State relative = start.relativeTo(ephemeris.state(moon, start.epoch()));
                if (relative.radius() <= ephemeris.radius(moon)) {
                    throw MotionMessages.startsInside(table, moon, relative);
                }
            }
        }
    }
}
