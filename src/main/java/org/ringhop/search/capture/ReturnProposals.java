package org.ringhop.search.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.conic.Leveraging;
import org.ringhop.conic.Targeter.Aim;

/** Proposes real legs back to the same moon: the circular table's most promising legs within a flyby's turn. */
record ReturnProposals(Guide guide, Departure departure) {
    private static final int MOST = 16;
    private static final int MOST_OF_A_FAMILY = 3;

    /** The table is for a slightly different v-infinity and moon, so legs this far beyond the turn may yet fit. */
    private static final double LENIENCE = 1.15;

    /** A leg that looks this much worse than the best, km/s, is not tried. */
    private static final double HOPELESS = 0.03;

    private record Scored(int leg, double score) {}

    List<Proposal> list() {
        LegTable legs = guide.network().legs();
        List<Scored> scored = scored();
        List<Proposal> proposals = new ArrayList<>();
        Map<List<Object>, Set<Integer>> levelsByFamily = new HashMap<>();
        for (Scored next : scored) {
            if (proposals.size() == MOST || next.score > scored.get(0).score + HOPELESS) {
                break;
            }
            Leveraging kind = Link.leveraging(legs.kind(next.leg)).orElseThrow();
            Set<Integer> levels = levelsByFamily.computeIfAbsent(
                    List.of(kind.sides(), Math.round(4 * legs.duration(next.leg) / departure.moonPeriod())),
                    key -> new HashSet<>());
            if (levels.size() < MOST_OF_A_FAMILY && !levels.contains(legs.to(next.leg))) {
                propose(kind, next.leg).ifPresent(proposal -> {
                    proposals.add(proposal);
                    levels.add(legs.to(next.leg));
                });
            }
        }
        return proposals;
    }

    private List<Scored> scored() {
        Stop stop = departure.stop();
        Network network = guide.network();
        LegTable legs = network.legs();
        Ends ends = network.departures();
        int level = network.grid().level(stop.stage(), stop.vInfinity());
        double offset = stop.vInfinity() - network.grid().vInfinity(level);
        List<Scored> scored = new ArrayList<>();
        double reach = Math.min(Math.PI, LENIENCE * departure.turn() + 0.01);
        network.departuresNear(level, Stop.signedPump(stop.heading()), reach, (first, end) -> {
            for (int slot = ends.firstSlot(first); slot < ends.firstSlot(end); slot++) {
                int leg = ends.leg(slot);
                double score = legs.deltaV(leg)
                        + guide.toGo(
                                stop.stage(),
                                network.grid().vInfinity(legs.to(leg)) + offset,
                                legs.arrivalPump(leg),
                                stop.elapsed() + legs.duration(leg),
                                stop.flybys() + 1);
                if (!Link.isHop(legs.kind(leg)) && Double.isFinite(score)) {
                    scored.add(new Scored(leg, score));
                }
            }
        });
        scored.sort(Comparator.comparingDouble(Scored::score));
        return scored;
    }

    /** Solves the circular leg at the true v-infinity, and keeps its period, which is what phasing hangs on. */
    private Optional<Proposal> propose(Leveraging kind, int leg) {
        Stop stop = departure.stop();
        LegTable legs = guide.network().legs();
        Grid grid = guide.network().grid();
        Problem problem = guide.network().problem();
        double speed = problem.moon(stop.stage()).speed();
        double from = stop.vInfinity() / speed;
        double to = from + (grid.vInfinity(legs.to(leg)) - grid.vInfinity(legs.from(leg))) / speed;
        double timeUnit = departure.moonPeriod() / (2 * Math.PI);
        return kind.solveNear(from, to, legs.departurePump(leg), legs.arrivalPump(leg))
                .map(planar -> {
                    double axis = 1 / (1 - from * (from + 2 * Math.cos(planar.departurePump())));
                    double period = departure.moonPeriod() * axis * Math.sqrt(axis);
                    double pump = Math.copySign(departure.sphere().nearestPumpFor(period), planar.departurePump());
                    double duration = planar.duration() * timeUnit;
                    double burnTime = planar.burn() == 0
                            ? Departure.trimTime(
                                    duration, period, problem.goal().minCoast())
                            : planar.burnTime() * timeUnit;
                    Vector3D burn = new Vector3D(planar.burn() * speed, 0, 0);
                    return new Proposal(stop.stage(), new Aim(departure.toward(pump), burnTime, burn, duration));
                });
    }
}
