package org.ringhop.io.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringhop.dynamics.Forces;
import org.ringhop.dynamics.check.GivenTrajectory;
import org.ringhop.dynamics.check.Samples;
import org.ringhop.dynamics.check.Stretch;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.State;
import org.ringhop.spice.Axes;
import org.ringhop.spice.NaifBody;
import org.ringhop.spice.SpiceEphemeris;

/**
 * Takes a file's states one by one, checks their order, and keeps those that the window needs, moved to Saturn's centre
 * and ICRF axes. An epoch that comes twice with a new velocity is a burn, and starts a new stretch.
 */
final class SampleCollector {
    /** Two rows at one epoch are the same place if they are within this distance, km. */
    private static final double SAME_PLACE = 1;

    /** No state in the solar system comes near these, km and km/s. */
    private static final double FARTHEST = 1e12;

    private static final double FASTEST = 1000;

    private final SpiceEphemeris ephemeris;

    private final Interval window;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Interval> fileSpans = new ArrayList<>();
    private Forces forces;
    private Function<Epoch, State> centre;
    private List<Interval> centreKnown = List.of();
    private Axes axes = Axes.ICRF;
    private Interval usable = Interval.ALL;
    private Samples samples = new Samples();
    private double firstTime;
    private @Nullable State last;
    private int kept;

    SampleCollector(SpiceEphemeris ephemeris, ReadOptions options) {
        this.ephemeris = ephemeris;
        this.forces = Forces.of(options.forces(), ephemeris);
        this.window = options.window();
        this.centre = ephemeris.states(NaifBody.SATURN);
    }

    /** Starts a segment, of which only some times may be used, s of TDB past J2000. */
    void begin(NaifBody origin, Axes given, Interval usableTimes) {
        close();
        centreKnown = ephemeris.coverage(origin);
        if (centreKnown.isEmpty()) {
            throw Messages.unrelatedCentre(origin.toString());
        }
        centre = ephemeris.states(origin);
        axes = given;
        usable = usableTimes;
    }

    /** Takes a state in km and km/s, about the segment's centre and in its axes. Returns false for a repeated one. */
    boolean add(State state) {
        if (!(state.radius() < FARTHEST && state.speed() < FASTEST)) {
            throw Messages.implausible(state);
        }
        if (Math.abs(state.epoch().tdbSeconds()) > TrajectoryFile.CALENDAR.greatest()) {
            throw Messages.farFromNow();
        }
        State previous = last;
        if (previous != null && !previous.epoch().isBefore(state.epoch())) {
            if (state.epoch().isBefore(previous.epoch())) {
                throw Messages.outOfOrder(state.epoch(), previous.epoch());
            }
            if (state.position().distance(previous.position()) > SAME_PLACE) {
                throw Messages.twoPlaces(state.epoch());
            }
            if (state.velocity().equals(previous.velocity())) {
                return false;
            }
            close();
            previous = null;
        }
        double time = state.epoch().tdbSeconds();
        if (previous == null) {
            firstTime = time;
            if (fileSpans.isEmpty() && centreKnown.stream().anyMatch(span -> span.contains(time))) {
                leaveOutMoonAt(aboutSaturn(state));
            }
        } else if (time >= window.least() && previous.epoch().tdbSeconds() <= window.greatest()) {
            if (samples.size() == 0) {
                keep(previous);
            }
            keep(state);
        }
        last = state;
        return true;
    }

    GivenTrajectory finish() {
        close();
        if (stretches.isEmpty()) {
            throw fileSpans.isEmpty() ? Messages.tooFewStates() : Messages.outsideWindow(fileSpans);
        }
        return new GivenTrajectory(stretches);
    }

    private void keep(State state) {
        if (++kept > TrajectoryFile.MOST_STATES) {
            throw Messages.tooMany(TrajectoryFile.MOST_STATES, "states");
        }
        samples.add(aboutSaturn(state));
    }

    /** A file that starts deep inside a moon is a patched conic, or that moon's own. Its maker left out that pull. */
    private void leaveOutMoonAt(State first) {
        for (Body moon : Body.moons()) {
            if (ephemeris.covers(moon, first.epoch())
                    && first.relativeTo(ephemeris.state(moon, first.epoch())).radius() < ephemeris.radius(moon) / 2) {
                forces = forces.without(moon);
            }
        }
    }

    private State aboutSaturn(State state) {
        State origin = centre.apply(state.epoch());
        return new State(
                state.epoch(),
                origin.position().add(axes.toIcrf(state.position())),
                origin.velocity().add(axes.toIcrf(state.velocity())));
    }

    private void close() {
        if (last != null) {
            double start = Math.max(firstTime, usable.least());
            double end = Math.min(last.epoch().tdbSeconds(), usable.greatest());
            if (start < end) {
                note(new Interval(start, end));
                if (start <= window.greatest() && end >= window.least()) {
                    stretches.add(Stretch.through(samples, forces, usable));
                }
            }
        }
        if (stretches.size() > TrajectoryFile.MOST_SEGMENTS) {
            throw Messages.tooMany(TrajectoryFile.MOST_SEGMENTS, "segments or burns");
        }
        samples = new Samples();
        last = null;
    }

    private void note(Interval span) {
        if (!fileSpans.isEmpty()) {
            Interval before = fileSpans.get(fileSpans.size() - 1);
            if (span.least() < before.least() || span.greatest() < before.greatest()) {
                throw Messages.outOfOrder(new Epoch(span.least()), new Epoch(before.greatest()));
            }
            if (span.least() <= before.greatest() + GivenTrajectory.TOUCHING) {
                fileSpans.set(fileSpans.size() - 1, new Interval(before.least(), span.greatest()));
                return;
            }
        }
        fileSpans.add(span);
    }
}
