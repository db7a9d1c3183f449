package org.ringhop.search.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ringhop.saturn.Workers;

/**
 * A beam search over real legs, one moon at a time. Stops are taken in slices of time, and only the most promising of
 * each slice go on. A moon is left behind once no stop there can rival the best that has reached the next.
 */
final class Beam {
    private static final int SLICES = 150;
    private static final int WIDTH = 150;

    /** How much worse than the best stop beyond it, km/s, a stop may look and still go on. */
    private static final double MARGIN = 0.015;

    /** Stops in one cell are taken for the same: 4 m/s, a tenth of a turn in azimuth, a fifth in elevation. */
    private record Cell(long speed, long azimuth, long elevation, long time) {}

    private final RealLegs legs;
    private final Problem problem;
    private final double slice;
    private final Workers workers;

    Beam(RealLegs legs, Workers workers) {
        this.legs = legs;
        this.problem = legs.guide().network().problem();
        this.slice = legs.guide().deadline() / SLICES;
        this.workers = workers;
    }

    /** Returns up to so many stops at the last moon, cheapest first with orbit insertion counted. */
    List<Stop> ends(Stop start, int most) {
        List<Stop> stops = List.of(start);
        for (int stage = 0; stage <= problem.lastStage(); stage++) {
            stops = cross(stage, stops);
        }
        return best(stops, Comparator.comparingDouble(this::total), most);
    }

    /** Returns the stops that leave a stage: those at the next moon or, from the last, those worth ending at. */
    private List<Stop> cross(int stage, List<Stop> entering) {
        TreeMap<Integer, List<Stop>> slices = new TreeMap<>();
        entering.forEach(stop -> file(slices, stop, 0));
        List<Stop> leaving = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        while (!slices.isEmpty()) {
            Map.Entry<Integer, List<Stop>> first = slices.pollFirstEntry();
            if (stage == problem.lastStage()) {
                for (Stop stop : first.getValue()) {
                    if (stop.flybys() > 0 && total(stop) < best + MARGIN && legs.cameClear(stop)) {
                        best = Math.min(best, total(stop));
                        leaving.add(stop);
                    }
                }
            }
            double limit = best + MARGIN;
            List<Stop> chosen = best(first.getValue(), Comparator.comparingDouble(Stop::estimate), WIDTH).stream()
                    .filter(stop -> stop.estimate() < limit)
                    .toList();
            for (List<Stop> found : workers.quiet().map(chosen.size(), index -> legs.after(chosen.get(index)))) {
                for (Stop stop : found) {
                    if (stop.stage() == stage) {
                        file(slices, stop, first.getKey() + 1);
                    } else if (stop.estimate() < best + 3 * MARGIN) {
                        best = Math.min(best, stop.estimate());
                        leaving.add(stop);
                    }
                }
            }
            workers.progress()
                    .report(stage * SLICES + Math.min(SLICES, first.getKey()), (problem.lastStage() + 1L) * SLICES);
        }
        return leaving;
    }

    private void file(Map<Integer, List<Stop>> slices, Stop stop, int earliest) {
        int index = Math.max(earliest, (int) (stop.elapsed() / slice));
        slices.computeIfAbsent(index, key -> new ArrayList<>()).add(stop);
    }

    private double total(Stop stop) {
        return stop.deltaV() + problem.insertion(stop.vInfinity());
    }

    private List<Stop> best(List<Stop> stops, Comparator<Stop> order, int most) {
        Set<Cell> taken = new HashSet<>();
        return stops.stream()
                .sorted(order)
                .filter(stop -> taken.add(cell(stop)))
                .limit(most)
                .toList();
    }

    private Cell cell(Stop stop) {
        Moon moon = problem.moon(stop.stage());
        double turn = moon.turn(stop.vInfinity());
        return new Cell(
                Math.round(stop.vInfinity() / 0.004),
                Math.round(10 * stop.heading().azimuth() / turn),
                Math.round(5 * stop.heading().elevation() / turn),
                Math.round(stop.elapsed() / moon.timeUnit()));
    }
}
