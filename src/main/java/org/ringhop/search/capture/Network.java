package org.ringhop.search.capture;

import java.util.Arrays;

/** A table of legs, joined by the flybys that can turn one leg's arrival into another's departure. */
final class Network {
    private static final int MOST_BINS = 20_000;

    /** Takes the places from {@code first} up to, but not including, {@code end}. */
    @FunctionalInterface
    interface Places {
        void accept(int first, int end);
    }

    private final Problem problem;
    private final Grid grid;
    private final LegTable legs;
    private final int[] firstBin;
    private final int[] binsInTurn;
    private final Ends departures;
    private final Ends arrivals;

    /** Cuts each level's circle of pumps into so many bins to the turn. Rounding always errs toward a smaller turn. */
    Network(Problem problem, Grid grid, LegTable legs, int binsPerTurn) {
        this.problem = problem;
        this.grid = grid;
        this.legs = legs;
        firstBin = new int[grid.levels() + 1];
        binsInTurn = new int[grid.levels()];
        for (int level = 0; level < grid.levels(); level++) {
            double share = turn(level) / (2 * Math.PI);
            int bins = (int) Math.min(MOST_BINS, Math.ceil(binsPerTurn / share) + 1);
            firstBin[level + 1] = firstBin[level] + bins;
            binsInTurn[level] = Math.max(0, (int) (share * bins - 0.01) - 1);
        }
        int bins = firstBin[grid.levels()];
        departures = new Ends(bins, legs.size(), leg -> bin(legs.from(leg), legs.departurePump(leg)));
        arrivals = new Ends(bins, legs.size(), leg -> bin(legs.to(leg), legs.arrivalPump(leg)));
    }

    Problem problem() {
        return problem;
    }

    Grid grid() {
        return grid;
    }

    LegTable legs() {
        return legs;
    }

    Ends departures() {
        return departures;
    }

    Ends arrivals() {
        return arrivals;
    }

    double turn(int level) {
        return problem.moon(grid.stage(level)).turn(grid.vInfinity(level));
    }

    /** Returns the cost of ending the tour at an arrival, km/s, which is infinite before the last moon. */
    double insertion(int arrival) {
        int level = legs.to(arrivals.leg(arrivals.firstSlot(arrival)));
        return grid.stage(level) == problem.lastStage()
                ? problem.insertion(grid.vInfinity(level))
                : Double.POSITIVE_INFINITY;
    }

    /** Hands over the places among {@code ends} that are one flyby from a bin. */
    void withinTurn(int bin, Ends ends, Places taker) {
        int found = Arrays.binarySearch(firstBin, bin);
        int level = found >= 0 ? found : -found - 2;
        within(level, bin, binsInTurn[level], ends, taker);
    }

    /** Hands over the departures that a way into the plane can reach. */
    void withinReach(Entry entry, Places taker) {
        int level = grid.level(0, problem.startVInfinity());
        departuresNear(level, entry.pump(), entry.reach(turn(level)), taker);
    }

    /** Hands over the departures within an angle of a pump, rad. */
    void departuresNear(int level, double pump, double angle, Places taker) {
        int reach = (int) (angle / (2 * Math.PI) * (firstBin[level + 1] - firstBin[level]) - 0.01) - 1;
        if (reach >= 0) {
            within(level, bin(level, pump), reach, departures, taker);
        }
    }

    private void within(int level, int bin, int reach, Ends ends, Places taker) {
        int first = firstBin[level];
        int end = firstBin[level + 1];
        int low = bin - reach;
        int high = bin + reach + 1;
        taker.accept(ends.placesBefore(Math.max(first, low)), ends.placesBefore(Math.min(end, high)));
        if (low < first) {
            taker.accept(ends.placesBefore(low + end - first), ends.placesBefore(end));
        }
        if (high > end) {
            taker.accept(ends.placesBefore(first), ends.placesBefore(high - end + first));
        }
    }

    private int bin(int level, double pump) {
        int bins = firstBin[level + 1] - firstBin[level];
        return firstBin[level] + Math.max(0, Math.min(bins - 1, (int) ((pump / (2 * Math.PI) + 0.5) * bins)));
    }
}
