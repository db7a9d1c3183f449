package org.ringhop.search.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Workers;

/**
 * Finds the front of the planar problem. A table of every leg on a coarse grid is cut down to the legs that lie on good
 * tours; those are carried to a finer grid, and so on. The last table is small enough for exact multi-objective dynamic
 * programming, whose tours are then polished off the grid.
 */
final class PlanarSearch {
    private static final int ROUNDS = 4;

    private static final int COARSE_BINS = 32;
    private static final int FINE_BINS = 128;

    /** A tour is followed until it is this share further from the hull of the front than any known to be on it. */
    private static final double SPARE_REGRET = 0.01;

    /** Polishing may bring a tour this far over the budget back within it. */
    private static final double OVER_BUDGET = 1.02;

    /** The front is given at round durations, of which there are at most this many. */
    private static final int MOST_TOURS = 80;

    private final Problem problem;
    private final List<Entry> entries;
    private final Workers workers;

    PlanarSearch(Problem problem, Workers workers) {
        this.problem = problem;
        this.entries = Entry.all(problem);
        this.workers = workers;
    }

    /** Returns the bounds of every leg on the coarse grid, if a heap of so many bytes can hold them. */
    Bounds coarseBounds(long heap) {
        Grid grid = Grid.coarse(problem);
        LegTable legs = new CoarseLegs(problem, grid).build(share(0, 0.2), heap);
        return Bounds.of(new Network(problem, grid, legs, COARSE_BINS), entries, Bounds.FIRST_PRICES, share(0.2, 0.35));
    }

    /** Returns the front, quickest first. */
    List<Route> front(Bounds coarse) {
        Bounds bounds = coarse;
        for (int round = 1; round <= ROUNDS; round++) {
            double done = 0.35 + 0.5 * (round - 1) / ROUNDS;
            Grid grid = bounds.network().grid();
            Grid finer = grid.halved(problem);
            Bounds.Selection kept = bounds.select((round == 1 ? 2 : 1) * problem.legsKept());
            LegTable legs =
                    new FinerLegs(problem, grid, finer, round).from(kept.legs(), share(done, done + 0.25 / ROUNDS));
            bounds = Bounds.of(
                    new Network(problem, finer, legs, FINE_BINS),
                    entries,
                    bounds.nextPrices(),
                    share(done + 0.25 / ROUNDS, done + 0.5 / ROUNDS));
        }
        Bounds.Selection kept = bounds.select(2 * problem.legsKept());
        Network last = new Network(problem, bounds.network().grid(), kept.legs(), FINE_BINS);
        List<Route> front = new ParetoLabels(
                        Bounds.of(last, entries, bounds.nextPrices(), share(0.85, 0.88)), SPARE_REGRET + kept.regret())
                .front(entries, OVER_BUDGET * problem.limits().deltaV());
        return front.isEmpty() ? front : polish(front);
    }

    private List<Route> polish(List<Route> front) {
        double[] deadlines = deadlines(front);
        List<Route> polished = share(0.9, 1).map(deadlines.length, index -> bestBy(front, deadlines, index)).stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Route::duration).thenComparingDouble(Route::deltaV))
                .toList();
        List<Route> best = new ArrayList<>();
        double cheapest = Problem.INSIDE * problem.limits().deltaV();
        for (Route route : polished) {
            if (route.deltaV() < cheapest) {
                best.add(route);
                cheapest = route.deltaV() - 1e-6;
            }
        }
        return best;
    }

    /** Polishes the cheapest route that meets a deadline and not the one before. */
    private Optional<Route> bestBy(List<Route> front, double[] deadlines, int index) {
        RoutePolish polish = new RoutePolish(problem, deadlines[index]);
        for (int place = front.size() - 1; place >= 0; place--) {
            Route route = front.get(place);
            if (route.duration() <= deadlines[index] && (index == 0 || route.duration() > deadlines[index - 1])) {
                Optional<Route> polished = polish.polish(route);
                if (polished.isPresent()) {
                    return polished;
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the quickest route's duration, then each multiple of 1, 2, 5, 10, ... days, up to the limit; in s. */
    private double[] deadlines(List<Route> front) {
        double first = front.get(0).duration();
        double last = front.get(front.size() - 1).duration();
        double step = Epoch.DAY;
        for (int rung = 0; (last - first) / step > MOST_TOURS; rung++) {
            step *= rung % 3 == 1 ? 2.5 : 2;
        }
        double spacing = step;
        return DoubleStream.concat(
                        DoubleStream.of(first * (1 + 1e-6)),
                        DoubleStream.iterate(
                                Math.ceil(first / step) * step, time -> time < last + spacing, time -> time + spacing))
                .map(time -> Problem.INSIDE * Math.min(time, problem.deadline()))
                .sorted()
                .toArray();
    }

    private Workers share(double from, double to) {
        return Shares.of(workers, from, to);
    }
}
