package org.ringhop.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringhop.saturn.Progress;
import org.ringhop.tour.FlybyPlan;
import org.ringhop.tour.Start;
import org.ringhop.tour.Tour;

/**
 * The front of flyby count against time to the last flyby. Stops come in order of time, so a tour is on the front just
 * when it has fewer flybys than every tour before it.
 */
final class FlybyFront implements Exploration.Visitor {
    /** The width, rad, of the cells along the moon's orbit in a search with non-resonant legs. */
    private static final double LONGITUDE_GRAIN = Math.toRadians(15);

    private final Rules rules;
    private final Start start;
    private final Scope scope;
    private final Target target;
    private final List<Tour> tours = new ArrayList<>();
    private int mostFlybys;

    private FlybyFront(Rules rules, Start start, Scope scope, Target target) {
        this.rules = rules;
        this.start = start;
        this.scope = scope;
        this.target = target;
        this.mostFlybys = scope.maxFlybys();
    }

    static Front find(Rules rules, Start start, Goal goal, Target target, Progress progress) {
        Scope scope = goal.scope();
        Resonances resonances = new Resonances(rules.moonPeriod(), scope.maxMoonRevs(), 1);
        FlybyFront resonant = new FlybyFront(rules, start, scope, target);
        Exploration exact = new Exploration(rules, resonances, Optional.empty());
        exact.run(start, resonant, progress);
        List<Tour> tours = new ArrayList<>(resonant.tours);
        if (scope.transfers() == Scope.Transfers.ANY) {
            // The exact resonant front is kept too, so allowing more kinds of leg can never give a worse answer.
            FlybyFront any = new FlybyFront(rules, start, scope, target);
            Thinning thinning =
                    new Thinning(start.sphere(rules.engine().ephemeris()).moon(), LONGITUDE_GRAIN, k -> k);
            new Exploration(rules, resonances, Optional.of(thinning)).run(start, any, progress);
            tours.addAll(any.tours);
        }
        List<String> notes = new ArrayList<>();
        if (tours.isEmpty()) {
            notes.add(Diagnosis.of(rules, start, goal));
        }
        if (exact.metEndOfEphemeris()) {
            notes.add(Messages.ephemerisEnds(rules.body()));
        }
        return new Front(goal, unbeaten(tours), notes);
    }

    private static List<Tour> unbeaten(List<Tour> tours) {
        tours.sort(Comparator.comparingInt((Tour tour) -> tour.flybys().size())
                .thenComparingDouble(tour -> Math.rint(tour.timeToLastFlyby())));
        List<Tour> front = new ArrayList<>();
        for (Tour tour : tours) {
            if (front.isEmpty()
                    || tour.timeToLastFlyby() < front.get(front.size() - 1).timeToLastFlyby() - 1) {
                front.add(tour);
            }
        }
        return front;
    }

    @Override
    public void visit(Stop stop) {
        new Tracer(rules, start, target)
                .fewest(stop, mostFlybys, exit -> new FlybyPlan.Coast(Tracer.turnInto(exit, stop)))
                .ifPresent(tour -> {
                    tours.add(tour);
                    mostFlybys = tour.flybys().size() - 1;
                });
    }

    @Override
    public int mostFlybys() {
        return mostFlybys;
    }

    @Override
    public double latest() {
        return scope.maxDuration();
    }
}
