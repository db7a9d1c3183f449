package org.ringhop.io.design;

import java.util.List;
import java.util.Optional;
import org.ringhop.dynamics.Burn;
import org.ringhop.dynamics.ForceModel;
import org.ringhop.dynamics.Forces;
import org.ringhop.dynamics.Moment;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.State;
import org.ringhop.tour.Flyby;
import org.ringhop.tour.Start;
import org.ringhop.tour.Tour;

/**
 * Where a design's integration starts: at {@code [state]}, or else on the orbit that leaves its last flyby, or else on
 * that of {@code [start]}.
 *
 * @param moon the moon at whose centre a patched-conic state lies
 * @param origin which of those it is, in words
 * @param burns those of the leg after the last flyby
 * @param warnings what the user should know of the way there
 */
public record Departure(State state, Optional<Body> moon, String origin, List<Burn> burns, List<String> warnings) {
    /** Returns a design's departure. One that has none is bad input. */
    public static Departure of(Design design, Ephemeris ephemeris) {
        return find(design, ephemeris).orElseThrow(() -> MotionMessages.noDeparture(design.source()));
    }

    static Optional<Departure> find(Design design, Ephemeris ephemeris) {
        if (design.model() != Design.Model.EPHEMERIS) {
            throw MotionMessages.needsRealMoons(design.source());
        }
        Optional<State> given = MotionTables.state(design.source());
        if (given.isPresent()) {
            if (given.get().radius() <= design.limits().impactRadius()) {
                throw MotionMessages.startsInside(design.source().table("state"), Body.SATURN, given.get());
            }
            return Optional.of(new Departure(given.get(), Optional.empty(), "[state]", List.of(), List.of()));
        }
        if (!design.flybys().isEmpty()) {
            return Optional.of(after(design.fly(ephemeris)));
        }
        if (design.start().isEmpty()) {
            return Optional.empty();
        }
        // Building the engine checks the start, and names the key at fault.
        design.engine(ephemeris);
        Start start = design.requireStart();
        return Optional.of(new Departure(
                start.orbit(ephemeris).state(), Optional.of(start.body()), "[start]", List.of(), List.of()));
    }

    private static Departure after(Tour tour) {
        Flyby last = tour.lastFlyby();
        return new Departure(
                last.orbit().state(),
                Optional.of(last.body()),
                "the orbit that leaves flyby " + tour.flybys().size(),
                last.leg().burns().stream()
                        .map(burn -> new Burn(new Moment.At(burn.epoch()), burn.vnb()))
                        .toList(),
                tour.violations().isEmpty() ? List.of() : List.of(MotionMessages.TOUR_BREAKS_LIMITS));
    }

    /** Returns a force model without the moon that this departure leaves. */
    public Forces forces(ForceModel model, Ephemeris ephemeris) {
        Forces all = Forces.of(model, ephemeris);
        return moon.map(all::without).orElse(all);
    }
}
