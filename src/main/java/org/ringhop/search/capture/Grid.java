package org.ringhop.search.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Evenly spaced v-infinities at each moon. The levels are numbered through all the stages, and the start's is one. */
final class Grid {
    private static final int USUAL_LEVELS = 44;
    private static final int MOST_LEVELS = 130;

    /** The levels are {@code anchor + step * i}, for i from {@code first} to {@code last}. */
    private record Ladder(double step, int first, int last) {}

    private final double anchor;
    private final List<Ladder> ladders;
    private final int[] firstLevel;
    private final int[] stageOfLevel;

    private Grid(double anchor, List<Ladder> ladders) {
        this.anchor = anchor;
        this.ladders = ladders;
        firstLevel = new int[ladders.size() + 1];
        for (int stage = 0; stage < ladders.size(); stage++) {
            firstLevel[stage + 1] = firstLevel[stage] + ladders.get(stage).last - ladders.get(stage).first + 1;
        }
        stageOfLevel = new int[firstLevel[ladders.size()]];
        for (int stage = 0; stage < ladders.size(); stage++) {
            Arrays.fill(stageOfLevel, firstLevel[stage], firstLevel[stage + 1], stage);
        }
    }

    /**
     * Spans each moon from its least v-infinity to well above what its hops need: those by Hohmann transfer, and the one
     * that a tour with no burns would arrive on.
     */
    static Grid coarse(Problem problem) {
        double anchor = problem.startVInfinity();
        List<Ladder> ladders = new ArrayList<>();
        double unaided = anchor;
        for (int stage = 0; stage <= problem.lastStage(); stage++) {
            Moon moon = problem.moon(stage);
            double least = problem.leastVInfinity(stage);
            double top = 1.25 * Math.max(least, unaided);
            if (stage > 0) {
                top = Math.max(top, 1.5 * moon.hohmann(problem.moon(stage - 1)));
            }
            if (stage < problem.lastStage()) {
                Moon next = problem.moon(stage + 1);
                top = Math.max(top, 1.5 * moon.hohmann(next));
                unaided = slowestArrival(moon, next, Math.max(unaided, moon.hohmann(next)));
            }
            // A step must be small enough for one leg's burn to climb it.
            double climbable = problem.mostBurn() > 0 ? 2 * problem.mostBurn() : 0;
            double step = Math.max(top / MOST_LEVELS, Math.min(top / USUAL_LEVELS, climbable));
            ladders.add(
                    new Ladder(step, (int) Math.ceil((least - anchor) / step), (int) Math.ceil((top - anchor) / step)));
        }
        return new Grid(anchor, ladders);
    }

    /** Returns the v-infinity at the next moon of the orbit that grazes it, with this v-infinity here. */
    private static double slowestArrival(Moon here, Moon there, double vInfinity) {
        double radius = there.orbitRadius() / here.orbitRadius();
        double speed = vInfinity / here.speed();
        double root = Math.sqrt(radius * radius - 3 + speed * speed + 2 / radius);
        return Math.abs(here.speed() * (radius + (radius < 1 ? root : -root)) - there.speed());
    }

    /** Returns the grid with half the step. */
    Grid halved(Problem problem) {
        List<Ladder> finer = new ArrayList<>();
        for (int stage = 0; stage < ladders.size(); stage++) {
            double step = ladders.get(stage).step / 2;
            int first = (int) Math.ceil((problem.leastVInfinity(stage) - anchor) / step);
            finer.add(new Ladder(step, first, 2 * ladders.get(stage).last));
        }
        return new Grid(anchor, finer);
    }

    int levels() {
        return stageOfLevel.length;
    }

    int stage(int level) {
        return stageOfLevel[level];
    }

    int firstLevel(int stage) {
        return firstLevel[stage];
    }

    int lastLevel(int stage) {
        return firstLevel[stage + 1] - 1;
    }

    double step(int stage) {
        return ladders.get(stage).step;
    }

    /** Returns a level's v-infinity, km/s. */
    double vInfinity(int level) {
        int stage = stage(level);
        return anchor + step(stage) * (ladders.get(stage).first + level - firstLevel[stage]);
    }

    /** Returns the level nearest to a v-infinity, km/s. */
    int level(int stage, double vInfinity) {
        long level = firstLevel[stage] + Math.round((vInfinity - anchor) / step(stage)) - ladders.get(stage).first;
        return (int) Math.max(firstLevel(stage), Math.min(lastLevel(stage), level));
    }
}
