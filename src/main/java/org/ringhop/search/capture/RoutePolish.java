package org.ringhop.search.capture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Frees a route's v-infinities from the grid, by discrete differential dynamic programming: the best route is found
 * through a few v-infinities on either side of each present one, and their spacing shrinks when nothing improves. Every
 * leg is solved exactly and every turn is checked, so each route on the way can be flown. All flybys share one spacing,
 * so a leg with no burn can stay that way.
 */
final class RoutePolish {
    private static final int OFFSETS = 2;
    private static final double FIRST_SPACING = 2e-3;
    private static final double LAST_SPACING = 5e-6;
    private static final int MOST_ROUNDS = 60;

    /** V-infinities closer than this differ by rounding alone, km/s. */
    private static final double SAME = 1e-9;

    /** A burn under this is what the polish has left of one that it was removing, km/s. */
    private static final double CRUMB = 2e-5;

    private record Step(
            Link link,
            double vInfinity,
            double deltaV,
            double duration,
            @Nullable Step before) {}

    private final Problem problem;
    private final double deadline;

    /** Polishes routes that must end by a deadline, s. */
    RoutePolish(Problem problem, double deadline) {
        this.problem = problem;
        this.deadline = deadline;
    }

    /** Returns the polished route, unless it proves to miss the deadline once its legs are exact. */
    Optional<Route> polish(Route route) {
        Optional<Route> best = Optional.empty();
        double spacing = FIRST_SPACING;
        Price price = new Price(0, 0);
        for (int round = 0; round < MOST_ROUNDS && spacing > LAST_SPACING; round++) {
            Optional<Route> next = bestNear(best.orElse(route), spacing, price);
            double gain = best.map(Route::deltaV).orElse(Double.POSITIVE_INFINITY)
                    - next.map(Route::deltaV).orElse(Double.POSITIVE_INFINITY);
            if (next.isPresent() && next.get().duration() > deadline) {
                price = new Price(Math.max(1e-9, 4 * price.perSecond()), 0);
                continue;
            }
            if (gain > 0) {
                best = next;
            }
            if (!(gain > 0.02 * spacing)) {
                spacing /= 2.5;
            }
        }
        return best.map(this::withoutCrumbs);
    }

    /** Makes the two v-infinities of a leg with a crumb of a burn equal, wherever the limits allow either to move. */
    private Route withoutCrumbs(Route polished) {
        Route route = polished;
        for (int index = 0; index < route.links().size(); index++) {
            double burn = Math.abs(route.links().get(index).burn());
            if (burn > 0 && burn < CRUMB) {
                Route before = route;
                double from = route.vInfinities().get(index);
                double to = route.vInfinities().get(index + 1);
                route = moved(before, to, from)
                        .or(() -> moved(before, from, to))
                        .orElse(before);
            }
        }
        return route;
    }

    /** Moves every flyby but the first from one v-infinity to another, if that costs no more than a crumb. */
    private Optional<Route> moved(Route route, double old, double next) {
        List<Double> vInfinities = new ArrayList<>(route.vInfinities());
        vInfinities.subList(1, vInfinities.size()).replaceAll(speed -> Math.abs(speed - old) < SAME ? next : speed);
        return bestNear(new Route(route.entry(), route.links(), vInfinities, route.deltaV()), 0, new Price(0, 0))
                .filter(found -> found.duration() <= deadline && found.deltaV() < route.deltaV() + CRUMB);
    }

    private Optional<Route> bestNear(Route route, double spacing, Price price) {
        List<Step> steps = List.of();
        int stage = 0;
        for (int index = 0; index < route.links().size(); index++) {
            steps = extend(route, index, stage, steps, spacing, price);
            stage += Link.isHop(route.links().get(index).kind()) ? 1 : 0;
        }
        return steps.stream()
                .min((one, other) -> Double.compare(
                        price.of(total(one), one.duration, 0), price.of(total(other), other.duration, 0)))
                .map(last -> route(route.entry(), last));
    }

    private List<Step> extend(Route route, int index, int stage, List<Step> arrivals, double spacing, Price price) {
        Link like = route.links().get(index);
        double least = problem.leastVInfinity(Link.isHop(like.kind()) ? stage + 1 : stage);
        int spread = index == 0 ? 0 : OFFSETS;
        List<Step> steps = new ArrayList<>();
        for (int fromOffset = -spread; fromOffset <= spread; fromOffset++) {
            double near = route.vInfinities().get(index) + fromOffset * spacing;
            List<Step> before = arrivals.stream()
                    .filter(step -> Math.abs(step.vInfinity - near) < SAME)
                    .toList();
            if (index > 0 && before.isEmpty()) {
                continue;
            }
            double turn = problem.moon(stage).turn(near);
            for (int toOffset = -OFFSETS; toOffset <= OFFSETS; toOffset++) {
                double wanted = route.vInfinities().get(index + 1) + toOffset * spacing;
                double to = Math.abs(wanted - near) < SAME ? near : wanted;
                if (to >= least) {
                    problem.solve(stage, like, near, to)
                            .flatMap(link -> index == 0
                                    ? enter(route.entry(), link, to, turn)
                                    : join(before, link, to, turn, price))
                            .ifPresent(steps::add);
                }
            }
        }
        return steps;
    }

    private static Optional<Step> enter(Entry entry, Link link, double vInfinity, double turn) {
        return Link.turnBetween(entry.pump(), link.departurePump()) <= entry.reach(turn)
                ? Optional.of(
                        new Step(link, vInfinity, Math.abs(link.burn()), entry.duration() + link.duration(), null))
                : Optional.empty();
    }

    private static Optional<Step> join(List<Step> before, Link link, double vInfinity, double turn, Price price) {
        return before.stream()
                .filter(step -> Link.turnBetween(step.link.arrivalPump(), link.departurePump()) <= turn)
                .min((one, other) -> Double.compare(
                        price.of(one.deltaV, one.duration, 0), price.of(other.deltaV, other.duration, 0)))
                .map(step -> new Step(
                        link, vInfinity, step.deltaV + Math.abs(link.burn()), step.duration + link.duration(), step));
    }

    private double total(Step last) {
        return last.deltaV + problem.insertion(last.vInfinity);
    }

    private Route route(Entry entry, Step last) {
        List<Link> links = new ArrayList<>();
        List<Double> vInfinities = new ArrayList<>();
        for (Step step = last; step != null; step = step.before) {
            links.add(step.link);
            vInfinities.add(step.vInfinity);
        }
        vInfinities.add(problem.startVInfinity());
        Collections.reverse(links);
        Collections.reverse(vInfinities);
        return new Route(entry, links, vInfinities, total(last));
    }
}
