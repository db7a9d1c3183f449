package org.ringhop.dynamics.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringhop.conic.SolarGeometry;
import org.ringhop.dynamics.Event;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Progress;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/**
 * One walk along a given trajectory. Each leap ends at the next sample, or sooner if Saturn or a moon is near. Events
 * are changes of sign between the ends of a leap, so none is lost or doubled where samples or stretches meet.
 */
final class Scan {
    /** A leap covers at most this share of the distance to Saturn. */
    private static final double STRIDE = 0.08;

    private static final double SHORTEST_LEAP = 0.01;
    private static final double LONGEST_LEAP = 10 * Epoch.DAY;

    /** A path that ends falling, within this distance of an impact, km, ends in it. It allows for rounding. */
    private static final double ARRIVED = 0.1;

    /** The plotted path keeps a state whenever it has moved by this share of its distance from Saturn. */
    private static final double PLOT_STRIDE = 0.04;

    private static final int LEAPS_PER_REPORT = 1024;

    private final GivenTrajectory trajectory;
    private final Ephemeris ephemeris;
    private final Limits limits;
    private final List<Event> events = new ArrayList<>();
    private final List<State> path = new ArrayList<>();
    private final PlaneScan plane;
    private final List<MoonScan> moons = new ArrayList<>();
    private final List<Event.ClosestApproach> edges = new ArrayList<>();
    private boolean hitSaturn;
    private double worstMismatch;
    private Epoch worstBridged = new Epoch(0);

    /**
     * What a walk found.
     *
     * @param edges how the first and last states stand to each moon, since a pass may be cut off there
     * @param worstBridged an epoch between those samples that missed each other most, of all that the walk joined
     */
    record Findings(
            List<Event> events,
            List<State> path,
            List<Event.ClosestApproach> edges,
            List<String> warnings,
            Epoch worstBridged) {}

    Scan(GivenTrajectory trajectory, Ephemeris ephemeris, Limits limits, double approachDistance) {
        this.trajectory = trajectory;
        this.ephemeris = ephemeris;
        this.limits = limits;
        plane = new PlaneScan(limits.safeCrossings(), events);
        for (Body moon : Body.moons()) {
            // A pass that breaks its limit is always listed.
            double least = ephemeris.radius(moon) + Math.max(limits.minAltitude(moon), limits.lastMinAltitude(moon));
            moons.add(new MoonScan(ephemeris, moon, Math.max(approachDistance, least), events));
        }
    }

    Findings over(Interval span, Progress progress) {
        State state = trajectory.state(new Epoch(span.least()));
        if (state.radius() <= limits.impactRadius()) {
            throw Messages.startsInsideSaturn(state);
        }
        path.add(state);
        worstBridged = state.epoch();
        for (MoonScan moon : moons) {
            moon.longestLeap(state);
            moon.passAt(state).filter(pass -> climb(pass.relative()) >= 0).ifPresent(edges::add);
        }
        for (int leaps = 1; !hitSaturn && state.epoch().tdbSeconds() < span.greatest(); leaps++) {
            if (leaps > RingCheck.MOST_LEAPS || events.size() > RingCheck.MOST_EVENTS) {
                throw Messages.tooLong(state.epoch());
            }
            double end = Math.min(span.greatest(), trajectory.nextSample(state.epoch()));
            Epoch next = new Epoch(Math.min(end, state.epoch().tdbSeconds() + longestLeap(state)));
            state = take(new Leap(trajectory, state, trajectory.state(next)));
            double mismatch = next.tdbSeconds() < end ? trajectory.mismatch(next) : 0;
            if (mismatch > worstMismatch) {
                worstMismatch = mismatch;
                worstBridged = next;
            }
            if (state.position().distance(path.get(path.size() - 1).position()) > PLOT_STRIDE * state.radius()) {
                path.add(state);
            }
            if (leaps % LEAPS_PER_REPORT == 0) {
                progress.report((long) (next.tdbSeconds() - span.least()), (long) span.width() + 1);
            }
        }
        return finish(state);
    }

    private double longestLeap(State state) {
        double speed = Math.max(state.speed(), Math.sqrt(Saturn.GM / state.radius()));
        double leap = Math.min(LONGEST_LEAP, STRIDE * state.radius() / speed);
        for (MoonScan moon : moons) {
            leap = Math.min(leap, moon.longestLeap(state));
        }
        return Math.max(leap, SHORTEST_LEAP);
    }

    /** Finds a leap's events, and returns where it ends: at its far end, or in Saturn. */
    private State take(Leap whole) {
        Optional<State> periapsis = whole.rise(Scan::climb);
        Optional<State> impact =
                periapsis.map(whole::until).orElse(whole).fall(state -> state.radius() - limits.impactRadius());
        Leap leap = impact.map(whole::until).orElse(whole);
        Optional<State> apoapsis = leap.fall(Scan::climb);
        if (periapsis.isPresent() && impact.isEmpty()) {
            events.add(new Event.Periapsis(periapsis.get()));
            plane.scan(leap.until(periapsis.get()));
            plane.scan(leap.since(periapsis.get()));
        } else if (apoapsis.isPresent()) {
            events.add(apoapsis(apoapsis.get()));
            plane.scan(leap.until(apoapsis.get()));
            plane.closeSweep();
            plane.scan(leap.since(apoapsis.get()));
        } else {
            plane.scan(leap);
        }
        moons.forEach(moon -> moon.scan(leap));
        impact.ifPresent(this::hit);
        return leap.to();
    }

    private Findings finish(State last) {
        plane.closeSweep();
        if (!hitSaturn && climb(last) < 0 && last.radius() < limits.impactRadius() + ARRIVED) {
            hit(last);
        }
        List<String> warnings = new ArrayList<>();
        for (MoonScan moon : moons) {
            moon.passAt(last).filter(pass -> climb(pass.relative()) < 0).ifPresent(pass -> {
                edges.add(pass);
                if (pass.altitude() > 0 && pass.altitude() < ARRIVED) {
                    events.add(new Event.Impact(last, pass.body(), pass.relative()));
                }
            });
            moon.warning().ifPresent(warnings::add);
        }
        events.sort(Comparator.comparing(Event::epoch));
        path.add(last);
        events.forEach(event -> path.add(event.state()));
        List<State> ordered = path.stream()
                .distinct()
                .sorted(Comparator.comparing(State::epoch))
                .toList();
        return new Findings(events, ordered, edges, warnings, worstBridged);
    }

    private void hit(State state) {
        events.add(new Event.Impact(state, Body.SATURN, state));
        hitSaturn = true;
    }

    private Event apoapsis(State state) {
        boolean oriented =
                ephemeris.covers(Body.SUN, state.epoch()) && state.momentum().getNorm() > 0;
        return new Event.Apoapsis(state, oriented ? Optional.of(SolarGeometry.of(ephemeris, state)) : Optional.empty());
    }

    /** Returns a number with the sign of the rate at which the distance from the centre grows. */
    private static double climb(State state) {
        return state.position().dotProduct(state.velocity());
    }
}
