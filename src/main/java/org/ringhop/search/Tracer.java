package org.ringhop.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ringhop.conic.PumpCrank;
import org.ringhop.tour.FlybyPlan;
import org.ringhop.tour.Itinerary;
import org.ringhop.tour.OrbitSize;
import org.ringhop.tour.Start;
import org.ringhop.tour.Tour;
import org.ringhop.tour.Turn;

/** Turns labels that reach a target into one tour: the route that bears the most slack, through the middle of it. */
final class Tracer {
    /** The most routes into one label that are compared. They are all equally good on the front. */
    private static final int MOST_ROUTES = 24;

    private static final int HALVINGS = 7;

    private final Rules rules;
    private final Start start;
    private final Target target;

    Tracer(Rules rules, Start start, Target target) {
        this.rules = rules;
        this.start = start;
        this.target = target;
    }

    /**
     * Returns the tour with the fewest flybys, up to a limit, whose last is at a stop. It is as the engine flies it.
     *
     * @param lastPlan makes the last flyby's plan from the direction in which it leaves
     */
    Optional<Tour> fewest(Stop stop, int mostFlybys, Function<PumpCrank, FlybyPlan> lastPlan) {
        Finish finish = new Finish(rules, stop, target);
        List<Label> labels = stop.labels();
        Optional<Tour> found = Optional.empty();
        int first = 0;
        while (found.isEmpty() && first < labels.size() && labels.get(first).flyby() <= mostFlybys) {
            int end = first;
            while (end < labels.size()
                    && labels.get(end).flyby() == labels.get(first).flyby()) {
                end++;
            }
            found = trace(labels.subList(first, end), finish, lastPlan);
            first = end;
        }
        return found;
    }

    private Optional<Tour> trace(List<Label> labels, Finish finish, Function<PumpCrank, FlybyPlan> lastPlan) {
        List<Route> routes = new ArrayList<>();
        for (Label label : labels) {
            CrankSet entries = finish.entries(label.pump(), label.cranks());
            if (!entries.isEmpty()) {
                routes.addAll(Route.into(label, entries, rules, MOST_ROUTES));
            }
        }
        if (routes.isEmpty()) {
            return Optional.empty();
        }
        // Bisection on the slack, keeping the routes that bear each value tried.
        Rules bearable = rules;
        Finish borne = finish;
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS || (low == 0 && i < 3 * HALVINGS); i++) {
            double slack = 0.5 * (low + high);
            Rules tighter = rules.withSlack(slack);
            Finish tighterFinish = new Finish(tighter, labels.get(0).stop(), target);
            List<Route> left = routes.stream()
                    .filter(route -> !entries(route, tighter, tighterFinish).isEmpty())
                    .toList();
            if (left.isEmpty()) {
                high = slack;
            } else {
                low = slack;
                routes = left;
                bearable = tighter;
                borne = tighterFinish;
            }
        }
        for (Route route : routes) {
            Optional<Tour> tour = fly(route, bearable, borne, lastPlan);
            if (tour.isPresent()) {
                return tour;
            }
        }
        return Optional.empty();
    }

    private static CrankSet entries(Route route, Rules rules, Finish finish) {
        List<CrankSet> sets = route.cranks(rules);
        CrankSet arriving = sets.get(sets.size() - 1);
        return arriving.isEmpty() ? arriving : finish.entries(route.last().pump(), arriving);
    }

    private Optional<Tour> fly(Route route, Rules tight, Finish finish, Function<PumpCrank, FlybyPlan> lastPlan) {
        return route.settle(tight, entries(route, tight, finish))
                .flatMap(settled -> finish.exit(settled.arrival()).map(exit -> {
                    List<FlybyPlan> plans = new ArrayList<>(settled.plans());
                    plans.add(lastPlan.apply(exit));
                    return rules.engine().fly(new Itinerary(start, plans));
                }))
                .filter(tour -> tour.violations().isEmpty());
    }

    /** Returns the turn into a direction at a stop, with the orbit's size given as its period. */
    static Turn turnInto(PumpCrank direction, Stop stop) {
        return new Turn.ToCrank(new OrbitSize.Period(stop.sphere().period(direction.pump())), direction.crank());
    }
}
