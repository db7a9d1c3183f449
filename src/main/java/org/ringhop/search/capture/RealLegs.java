package org.ringhop.search.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringhop.conic.Heading;
import org.ringhop.conic.Targeter;
import org.ringhop.conic.Targeter.Aim;
import org.ringhop.conic.Targeter.Flight;
import org.ringhop.conic.Targeter.Freedom;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Epoch;

/** Turns proposed legs into ones that meet the real moon within the limits, and so finds the stops after a stop. */
record RealLegs(Guide guide, Ephemeris ephemeris, Clearance clearance) {
    /** The polish closes what is left of this, km. */
    private static final double NEAR = 0.05;

    /** The flyby does what it can, and the burn only what it must. */
    private static final Freedom BY_FLYBY = new Freedom(0.1, 0.03, 2e-4, 1e-3, 1e5);

    /** For a flyby that has no turn to spare. */
    private static final Freedom BY_BURN = new Freedom(0, 0, 2e-3, 1e-3, 1e5);

    /** What it costs, km/s, to spend one flyby's whole turn on coming back to the moon's plane. */
    private static final double TILT_PRICE = 0.004;

    List<Stop> after(Stop stop) {
        Problem problem = guide.network().problem();
        List<Stop> stops = new ArrayList<>();
        if (stop.flybys() == problem.mostFlybys() || !cameClear(stop)) {
            return stops;
        }
        Departure departure = Departure.of(problem, ephemeris, stop);
        List<Proposal> proposals = new ArrayList<>(new ReturnProposals(guide, departure).list());
        if (stop.stage() < problem.lastStage()) {
            proposals.addAll(new HopProposals(guide, ephemeris, departure).list());
        }
        for (Proposal proposal : proposals) {
            fly(departure, proposal)
                    .filter(flight -> allowed(departure, proposal.stage(), flight))
                    .map(flight -> arrive(stop, proposal.stage(), flight))
                    .filter(next -> Double.isFinite(next.estimate()))
                    .ifPresent(stops::add);
        }
        return stops;
    }

    /** Returns whether the leg to a stop keeps clear of the moons. Few stops go on, so it is asked only of those. */
    boolean cameClear(Stop stop) {
        Stop.Way way = stop.way();
        if (way == null) {
            return true;
        }
        Problem problem = guide.network().problem();
        return clearance.of(
                Departure.of(problem, ephemeris, way.from()).sphere(),
                way.aim(),
                problem.moon(way.from().stage()).body(),
                problem.moon(stop.stage()).body());
    }

    private Optional<Flight> fly(Departure departure, Proposal proposal) {
        Stop stop = departure.stop();
        Targeter targeter = new Targeter(
                ephemeris,
                departure.sphere().moon(),
                stop.vInfinity(),
                guide.network().problem().moon(proposal.stage()).body());
        return targeter.close(proposal.aim(), BY_FLYBY, OptionalDouble.empty(), NEAR)
                .flatMap(flight -> {
                    Aim aim = flight.aim();
                    if (stop.heading().angleTo(aim.heading()) <= departure.turn()) {
                        return Optional.of(flight);
                    }
                    Aim atEdge = new Aim(departure.edge(aim.heading()), aim.burnTime(), aim.burnVnb(), aim.duration());
                    return targeter.close(atEdge, BY_BURN, OptionalDouble.empty(), NEAR);
                });
    }

    private boolean allowed(Departure departure, int stage, Flight flight) {
        Problem problem = guide.network().problem();
        Stop stop = departure.stop();
        Aim aim = flight.aim();
        double usable = Departure.USABLE;
        return stop.heading().angleTo(aim.heading()) <= departure.turn()
                && aim.burnVnb().getNorm() < usable * problem.mostBurn()
                && usable * Math.min(aim.burnTime(), aim.duration() - aim.burnTime())
                        > problem.goal().minCoast()
                && aim.duration() < problem.mostMoonRevs() * departure.moonPeriod() - 1
                && stop.elapsed() + aim.duration() < guide.deadline() - 1
                && usable * flight.vInfinity() > problem.leastVInfinity(stage)
                && problem.moon(stop.stage()).allows(flight.periapsis() - 1, flight.apoapsis() + 1);
    }

    private Stop arrive(Stop stop, int stage, Flight flight) {
        Aim aim = flight.aim();
        Heading heading = flight.heading();
        Epoch epoch = stop.epoch().plusSeconds(aim.duration());
        double elapsed = stop.elapsed() + aim.duration();
        double deltaV = stop.deltaV() + aim.burnVnb().getNorm();
        double turn = guide.network().problem().moon(stage).turn(flight.vInfinity());
        double estimate = deltaV
                + guide.toGo(stage, flight.vInfinity(), Stop.signedPump(heading), elapsed, stop.flybys() + 1)
                + TILT_PRICE * Math.abs(heading.elevation()) / turn;
        return new Stop(
                stage,
                epoch,
                flight.vInfinity(),
                heading,
                elapsed,
                deltaV,
                stop.flybys() + 1,
                estimate,
                new Stop.Way(stop, aim));
    }
}
