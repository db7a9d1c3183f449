package org.ringhop.io.design;

import java.util.Optional;
import org.ringhop.dynamics.ForceModel;
import org.ringhop.dynamics.Forces;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.State;
import org.ringhop.tour.Flyby;
import org.ringhop.tour.Start;

/**
 * Where a design's integration starts: at {@code [state]}, or else on the orbit that leaves its last flyby, or else on
 * that of {@code [start]}.
 *
 * @param moon the moon at whose centre a patched-conic state lies
 * @param origin which of those it is, in words
 */
public record Departure(State state, Optional<Body> moon, String origin) {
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
            return Optional.of(new Departure(given.get(), Optional.empty(), "[state]"));
        }
        if (!design.flybys().isEmpty()) {
            Flyby last = design.fly(ephemeris).lastFlyby();
            String origin = "the orbit that leaves flyby " + design.flybys().size();
            return Optional.of(new Departure(last.orbit().state(), Optional.of(last.body()), origin));
        }
        if (design.start().isEmpty()) {
            return Optional.empty();
        }
        // Building the engine checks the start, and names the key at fault.
        design.engine(ephemeris);
        Start start = design.requireStart();
        return Optional.of(new Departure(start.orbit(ephemeris).state(), Optional.of(start.body()), "[start]"));
    }

    /** Returns a force model without the moon that this departure leaves. */
    public Forces forces(ForceModel model, Ephemeris ephemeris) {
        Forces all = Forces.of(model, ephemeris);
        return moon.map(all::without).orElse(all);
    }
}
