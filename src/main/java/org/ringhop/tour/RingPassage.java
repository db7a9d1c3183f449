package org.ringhop.tour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.dynamics.Event;
import org.ringhop.dynamics.Propagation;
import org.ringhop.dynamics.Skimming;
import org.ringhop.saturn.RingVerdict;
import org.ringhop.saturn.SafeCrossings;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/**
 * How a leg meets the ring plane.
 *
 * @param crossings the nodes that it flies through, in order of time
 * @param sweep for a leg that lies in the plane, the worst of all the radii that it passes
 */
public record RingPassage(List<Crossing> crossings, Optional<RingVerdict> sweep) {
    /**
     * The tilt, rad, below which an orbit counts as lying in the ring plane. A flatter one can have both nodes in safe
     * bands and yet skim the main rings between them, and the least error swings its nodes into them.
     */
    public static final double IN_PLANE = Skimming.GREATEST_TILT;

    /** Below this tilt, rad, the line of nodes means nothing, and none is listed. */
    private static final double NO_NODES = Math.toRadians(0.01);

    public RingPassage {
        crossings = List.copyOf(crossings);
    }

    /** Checks conic arcs against the ring plane. */
    public static RingPassage of(List<Arc> arcs, SafeCrossings safe) {
        List<Crossing> crossings = new ArrayList<>();
        List<RingVerdict> sweeps = new ArrayList<>();
        for (Arc arc : arcs) {
            Vector3D pole = Saturn.pole(arc.begin());
            double tilt = Skimming.tilt(arc.orbit());
            if (tilt < IN_PLANE) {
                sweeps.add(safe.judgeSweep(arc.radii()));
            }
            for (State node : tilt < NO_NODES ? List.<State>of() : arc.orbit().nodes(pole)) {
                if (node.epoch().secondsSince(arc.begin()) <= arc.duration()) {
                    crossings.add(new Crossing(node, safe.judge(node.radius())));
                }
            }
        }
        return new RingPassage(crossings, sweeps.stream().min(Comparator.comparingDouble(RingVerdict::margin)));
    }

    /** Collects the crossings of an integrated run. */
    public static RingPassage of(Propagation run) {
        List<Crossing> crossings = new ArrayList<>();
        List<RingVerdict> sweeps = new ArrayList<>();
        for (Event.RingCrossing event : run.events(Event.RingCrossing.class)) {
            if (event.passage() == Event.Passage.IN_PLANE) {
                sweeps.add(event.verdict());
            } else {
                crossings.add(new Crossing(event.state(), event.verdict()));
            }
        }
        return new RingPassage(crossings, sweeps.stream().min(Comparator.comparingDouble(RingVerdict::margin)));
    }

    /** Collects the crossings of a tour's integrated last leg. At a small tilt it lies in the plane, as a conic does. */
    static RingPassage ofFall(Propagation run, SafeCrossings safe) {
        RingPassage flown = of(run);
        return new RingPassage(
                flown.crossings,
                Stream.concat(flown.sweep.stream(), Skimming.worst(run.events(), safe).stream())
                        .min(Comparator.comparingDouble(RingVerdict::margin)));
    }

    /** Returns the point with the least margin, if the leg meets the plane at all. */
    public Optional<RingVerdict> worst() {
        return Stream.concat(crossings.stream().map(Crossing::verdict), sweep.stream())
                .min(Comparator.comparingDouble(RingVerdict::margin));
    }

    public boolean safe() {
        return worst().map(RingVerdict::safe).orElse(true);
    }
}
