package org.ringhop.search.capture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.CircularMoons;
import org.ringhop.saturn.Internal;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Workers;
import org.ringhop.search.Front;
import org.ringhop.search.Goal;
import org.ringhop.tour.Start;
import org.ringhop.tour.Tour;
import org.ringhop.tour.TourEngine;

/** Finds tours that go from moon to moon and end in orbit about the last. */
@Internal
public final class CaptureSearch {
    /** The search holds one least altitude for Titan, so the duty limit is taken at a v-infinity this high, km/s. */
    private static final double BRISK = 2.5;

    private CaptureSearch() {}

    /**
     * On {@link CircularMoons}, returns the front of delta-v against time, cheapest first. On any other ephemeris, returns
     * the cheapest tour found with real dates, and a note of what phasing cost. The engine has flown every tour.
     *
     * @throws BadInputException at once, if the search is too large for the heap
     */
    public static Front find(TourEngine engine, Start start, Goal.Capture goal, Workers workers) {
        Problem problem = Problem.of(
                start.body(), start.vInfinity(), start.direction(engine.ephemeris()), goal, limits(engine, start));
        boolean circular = engine.ephemeris() instanceof CircularMoons;
        PlanarSearch planar = new PlanarSearch(problem, Shares.of(workers, 0, circular ? 0.97 : 0.4));
        Bounds coarse = planar.coarseBounds(Runtime.getRuntime().maxMemory());
        List<Route> routes = planar.front(coarse);
        if (routes.isEmpty()) {
            return new Front(goal, List.of(), List.of(Messages.nothingFound(problem, coarse.all())));
        }
        if (circular) {
            List<Tour> tours = Shares.of(workers, 0.97, 1)
                    .map(
                            routes.size(),
                            index -> engine.fly(
                                    routes.get(routes.size() - 1 - index).itinerary(problem, start)));
            List<Tour> broken =
                    tours.stream().filter(tour -> !tour.violations().isEmpty()).toList();
            return new Front(
                    goal,
                    tours.stream().filter(tour -> tour.violations().isEmpty()).toList(),
                    broken.isEmpty() ? List.of() : List.of(Messages.leftOut(broken)));
        }
        Route cheapest = routes.get(routes.size() - 1);
        Optional<Tour> phased = new Phasing(problem, engine, start).find(coarse, cheapest, Shares.of(workers, 0.4, 1));
        return new Front(
                goal,
                phased.stream().toList(),
                List.of(phased.map(tour -> Messages.phasingCost(tour, cheapest))
                        .orElseGet(() -> Messages.notPhased(cheapest))));
    }

    private static Limits limits(TourEngine engine, Start start) {
        Limits given = engine.limits();
        Map<Body, Double> altitudes = new HashMap<>(given.minAltitudes());
        double duty = engine.dutyAltitude(Body.TITAN, Math.max(BRISK, 1.25 * start.vInfinity()));
        altitudes.put(Body.TITAN, Math.max(given.minAltitude(Body.TITAN), duty));
        return new Limits(
                altitudes,
                given.lastMinAltitude(),
                given.safeCrossings(),
                given.protectFinalLeg(),
                given.impactRadius(),
                given.deltaV(),
                given.legDeltaV(),
                given.maxDuty());
    }
}
