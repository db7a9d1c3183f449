package org.ringhop.refine;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ringhop.dynamics.Forces;
import org.ringhop.dynamics.Propagator;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.NoAnswerException;
import org.ringhop.saturn.Workers;
import org.ringhop.tour.Flyby;
import org.ringhop.tour.Tour;
import org.ringhop.tour.TourEngine;

/** A tour under one set of forces: the legs' integrators, and the limits on its flybys. */
final class Model {
    /** A flyby stays within this distance of its moon, km, so that it is still listed as a close approach. */
    private static final double FARTHEST = 0.9 * Propagator.DEFAULT_APPROACH_DISTANCE;

    /** One that the tour itself places far away may go out to this share of the moon's distance from Saturn. */
    private static final double FARTHEST_SHARE = 0.25;

    private final TourEngine engine;
    private final Tour tour;
    private final RefineSettings settings;
    private final List<Shooter> shooters;
    private final Workers workers;

    Model(TourEngine engine, Tour tour, RefineSettings settings, Forces forces, Workers workers) {
        this.engine = engine;
        this.tour = tour;
        this.settings = settings;
        this.workers = workers.quiet();
        shooters = IntStream.range(0, tour.flybys().size())
                .mapToObj(
                        leg -> new Shooter(LegPlan.of(tour, leg, settings), forces, tour.limits(), settings.margins()))
                .toList();
    }

    Ephemeris ephemeris() {
        return engine.ephemeris();
    }

    TourEngine engine() {
        return engine;
    }

    Tour tour() {
        return tour;
    }

    RefineSettings settings() {
        return settings;
    }

    int legs() {
        return shooters.size();
    }

    Shooter shooter(int leg) {
        return shooters.get(leg);
    }

    LegPlan plan(int leg) {
        return shooters.get(leg).plan();
    }

    /** Works on all the legs at once. */
    <T> List<T> eachLeg(IntFunction<T> work) {
        return workers.map(legs(), work);
    }

    /**
     * Flies every leg of a guess.
     *
     * @throws Stuck if one cannot be followed to its end
     */
    List<Shot> shoot(Guess guess) {
        return eachLeg(leg -> {
            try {
                return shooter(leg).shoot(guess, leg);
            } catch (NoAnswerException | BadInputException e) {
                throw new Stuck(
                        List.of(new Obstacle(leg + 1, Obstacle.Kind.CONTINUITY, String.valueOf(e.getMessage()))));
            }
        });
    }

    /** Returns the least altitude of a flyby, km, by the limits on altitude and on the thrusters' duty. */
    double leastAltitude(int index, Node node) {
        double limit = plan(index).end() instanceof LegPlan.InSaturn
                ? tour.limits().lastMinAltitude(node.body())
                : tour.limits().minAltitude(node.body());
        return Math.max(limit, engine.dutyAltitude(node.body(), node.vInfinity()));
    }

    /** Returns the least distance from the moon's centre that a flyby is planned for, km. */
    double nearest(int index, Node node) {
        return ephemeris().radius(node.body())
                + leastAltitude(index, node)
                + settings.margins().altitude()
                + settings.sigmas()
                        * LinearErrors.altitudeSigma(node, settings.errors().delivery());
    }

    /** Returns the greatest, km. */
    double farthest(int index) {
        Flyby flyby = tour.flybys().get(index);
        double far = FARTHEST_SHARE * flyby.moon().radius();
        return flyby.altitude() > FARTHEST / 2 ? far : Math.min(far, FARTHEST);
    }

    /** Returns the room that a flyby has below it and above it, in about m/s. */
    List<ToDoubleFunction<Node>> altitudeSlacks(int index) {
        Flyby flyby = tour.flybys().get(index);
        double lowest = flyby.bending().angle(flyby.minAltitude());
        double leverage = 1e3 * flyby.vInfinity() * lowest;
        return List.of(
                node -> leverage * Math.log(node.periapsis() / nearest(index, node)),
                node -> leverage * Math.log(farthest(index) / node.periapsis()));
    }
}
