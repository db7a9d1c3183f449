package org.ringhop.search.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ringhop.conic.Heading;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Targeter;
import org.ringhop.conic.Targeter.Aim;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Workers;
import org.ringhop.tour.Flyby;
import org.ringhop.tour.FlybyPlan;
import org.ringhop.tour.Itinerary;
import org.ringhop.tour.OrbitSize;
import org.ringhop.tour.Start;
import org.ringhop.tour.Tour;
import org.ringhop.tour.TourEngine;
import org.ringhop.tour.Turn;

/**
 * Gives a circular tour real dates. A beam search flies real legs, steered by the circular problem's costs, so it keeps
 * to the circular tour where the moons allow and takes the next best way where they do not. Its best are polished.
 */
record Phasing(Problem problem, TourEngine engine, Start start) {
    private static final int POLISHED = 4;

    /** With no limit on time, the real tour may take this many times as long as the circular one, and its hops' waits. */
    private static final double LONGER = 1.2;

    private static final double HOP_WAIT = 40 * Epoch.DAY;

    /** How near to its moon each leg is finally brought, km. */
    private static final double CLOSED = 1e-3;

    /** The beam keeps this many Hill radii from the moons between flybys, so that the polish seldom comes within one. */
    private static final double SPARE_CLEARANCE = 2;

    Optional<Tour> find(Bounds bounds, Route circular, Workers workers) {
        Ephemeris ephemeris = engine.ephemeris();
        double deadline = Math.min(
                Problem.INSIDE * problem.deadline(),
                LONGER * circular.duration() + HOP_WAIT * problem.moons().size());
        // A tour that cannot end within the ephemeris is refused with the span that is covered.
        problem.moons()
                .forEach(moon -> ephemeris.state(moon.body(), start.epoch().plusSeconds(circular.duration())));
        Guide guide = new Guide(bounds, deadline, workers.quiet());
        Heading heading = Heading.of(problem.startDirection());
        double estimate = guide.toGo(0, start.vInfinity(), Stop.signedPump(heading), 0, 0);
        Stop first = new Stop(0, start.epoch(), start.vInfinity(), heading, 0, 0, 0, estimate, null);
        List<Stop> ends = new Beam(
                        new RealLegs(guide, ephemeris, clearance(SPARE_CLEARANCE)), Shares.of(workers, 0, 0.8))
                .ends(first, POLISHED);
        return Shares.of(workers, 0.8, 1)
                .map(ends.size(), index -> {
                    List<DatedLink> links = ends.get(index).links();
                    return lastThatFlies(new ChainPolish(new Chain(guide, ephemeris, first, links)).polish());
                })
                .stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Tour::deltaV));
    }

    private Optional<Tour> lastThatFlies(List<List<DatedLink>> versions) {
        Optional<Tour> tour = Optional.empty();
        for (int index = versions.size() - 1; index >= 0 && tour.isEmpty(); index--) {
            tour = fly(versions.get(index));
        }
        return tour;
    }

    /** Closes each leg exactly, and returns the tour if the engine finds it within the limits. */
    private Optional<Tour> fly(List<DatedLink> links) {
        Ephemeris ephemeris = engine.ephemeris();
        List<FlybyPlan> plans = new ArrayList<>();
        Epoch epoch = start.epoch();
        double vInfinity = start.vInfinity();
        for (DatedLink link : links) {
            Body to = problem.moon(link.toStage()).body();
            OptionalDouble arrival = OptionalDouble.of(link.arrivalVInfinity());
            Optional<Targeter.Flight> closed = new Targeter(
                            ephemeris,
                            ephemeris.state(problem.moon(link.fromStage()).body(), epoch),
                            vInfinity,
                            to)
                    .close(link.aim(), Targeter.Freedom.DATED, arrival, CLOSED);
            if (closed.isEmpty()) {
                return Optional.empty();
            }
            Aim aim = closed.get().aim();
            PumpCrank direction = aim.heading().toPumpCrank();
            Turn turn = new Turn.ToCrank(new OrbitSize.Pump(direction.pump()), direction.crank());
            plans.add(new FlybyPlan.Dated(turn, to, aim.duration(), aim.burnTime(), aim.burnVnb(), arrival));
            epoch = epoch.plusSeconds(aim.duration());
            vInfinity = link.arrivalVInfinity();
        }
        Tour tour = engine.fly(
                new Itinerary(start, plans, Optional.of(problem.goal().orbit())));
        return Optional.of(tour).filter(flown -> flown.violations().isEmpty() && keepsClear(flown, links));
    }

    private boolean keepsClear(Tour tour, List<DatedLink> links) {
        Clearance clearance = clearance(1);
        return IntStream.range(0, links.size()).allMatch(index -> {
            Flyby flyby = tour.flybys().get(index);
            return clearance.of(
                    flyby.leg().arcs(),
                    flyby.body(),
                    problem.moon(links.get(index).toStage()).body());
        });
    }

    private Clearance clearance(double hillRadii) {
        List<Moon> moons = Body.moons().stream()
                .map(body -> Moon.of(body, problem.limits(), 0))
                .toList();
        return new Clearance(engine.ephemeris(), moons, hillRadii);
    }
}
