package org.ringhop.dynamics.check;

import java.util.List;
import java.util.Optional;
import org.ringhop.dynamics.Event;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/** Finds the passes of one moon, and says how long a leap may be without missing one. */
final class MoonScan {
    /** A leap near the moon covers at most this share of the distance to it. */
    private static final double STRIDE = 0.25;

    private static final double LEAPS_PER_ORBIT = 32;

    /** No moon's speed or distance from Saturn exceeds this many times its mean value. */
    private static final double SPREAD = 1.25;

    private final Ephemeris ephemeris;
    private final Body moon;
    private final double listedWithin;
    private final List<Event> events;
    private final double greatestSpeed;
    private final double greatestRadius;

    /** Whether the path has been outside the moon. One that starts inside is the moon itself, or a patched conic. */
    private boolean emerged;

    private boolean startedInside;
    private Optional<Epoch> firstUncovered = Optional.empty();

    /** The moon cannot come within the listed distance before this time. */
    private double farUntil = Double.NEGATIVE_INFINITY;

    MoonScan(Ephemeris ephemeris, Body moon, double listedWithin, List<Event> events) {
        this.ephemeris = ephemeris;
        this.moon = moon;
        this.listedWithin = listedWithin;
        this.events = events;
        double meanMotion = 2 * Math.PI / ephemeris.period(moon);
        greatestSpeed = SPREAD * Math.cbrt(Saturn.GM * meanMotion);
        greatestRadius = greatestSpeed / meanMotion;
    }

    /** Returns the longest leap from a state, s. It must be called before each {@link #scan}. */
    double longestLeap(State from) {
        double shortest = ephemeris.period(moon) / LEAPS_PER_ORBIT;
        // Other limits keep a leap so short that the spacecraft's speed cannot double within it.
        double closing = 2 * from.speed() + greatestSpeed;
        double clear = (from.radius() - greatestRadius - listedWithin) / closing;
        if (clear < shortest) {
            if (!isCovered(from.epoch())) {
                farUntil = Double.POSITIVE_INFINITY;
                return Double.POSITIVE_INFINITY;
            }
            State relative = relative(from);
            if (!emerged) {
                emerged = relative.radius() > ephemeris.radius(moon);
                startedInside |= !emerged;
            }
            clear = (relative.radius() - listedWithin) / closing;
            shortest = emerged ? Math.min(shortest, STRIDE * distanceScale(relative) / relative.speed()) : shortest;
        } else {
            emerged = true;
        }
        farUntil = from.epoch().tdbSeconds() + clear;
        return Math.max(clear, shortest);
    }

    /** Near the moon its own pull sets the pace as well, as on an orbit about it. */
    private double distanceScale(State relative) {
        double distance = Math.max(relative.radius(), ephemeris.radius(moon));
        return distance * Math.min(1, relative.speed() / Math.sqrt(ephemeris.gm(moon) / distance) + 1e-9);
    }

    void scan(Leap leap) {
        if (!emerged
                || leap.to().epoch().tdbSeconds() <= farUntil
                || !isCovered(leap.to().epoch())) {
            return;
        }
        Optional<State> closest = leap.rise(state -> {
            State relative = relative(state);
            return relative.position().dotProduct(relative.velocity());
        });
        closest.map(leap::until)
                .orElse(leap)
                .fall(state -> relative(state).radius() - ephemeris.radius(moon))
                .ifPresent(state -> events.add(new Event.Impact(state, moon, relative(state))));
        closest.map(this::pass).filter(pass -> pass.distance() <= listedWithin).ifPresent(events::add);
    }

    /** Returns how a state stands to the moon, if that counts as a pass. */
    Optional<Event.ClosestApproach> passAt(State state) {
        return emerged && ephemeris.covers(moon, state.epoch()) ? Optional.of(pass(state)) : Optional.empty();
    }

    /** Returns what the user should know about this moon's passes. */
    Optional<String> warning() {
        if (startedInside) {
            return Optional.of(emerged ? Messages.startsInsideMoon(moon) : Messages.isMoon(moon));
        }
        return firstUncovered.map(epoch -> Messages.moonNotCovered(moon, epoch));
    }

    private Event.ClosestApproach pass(State state) {
        State relative = relative(state);
        return new Event.ClosestApproach(state, moon, relative, relative.radius() - ephemeris.radius(moon));
    }

    private boolean isCovered(Epoch epoch) {
        boolean covered = ephemeris.covers(moon, epoch);
        if (!covered && firstUncovered.isEmpty()) {
            firstUncovered = Optional.of(epoch);
        }
        return covered;
    }

    private State relative(State state) {
        return state.relativeTo(ephemeris.state(moon, state.epoch()));
    }
}
