package org.ringhop.dynamics.check;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.ringhop.dynamics.Event;
import org.ringhop.dynamics.Propagator;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.RingVerdict;
import org.ringhop.saturn.SafeCrossings;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/** Finds and judges ring-plane crossings by the propagator's rules, a path that lies in the plane included. */
final class PlaneScan {
    private final SafeCrossings limits;
    private final List<Event> events;
    private Event.@Nullable RingCrossing worst;

    PlaneScan(SafeCrossings limits, List<Event> events) {
        this.limits = limits;
        this.events = events;
    }

    /** Takes a leap that holds no apsis. */
    void scan(Leap leap) {
        if (liesInPlane(leap.from()) && liesInPlane(leap.to())) {
            sweep(leap);
            return;
        }
        closeSweep();
        // A path that dips through the plane and back has the same side at both ends, but it turns in between.
        Optional<State> turn = leap.change(state -> state.velocity().dotProduct(Saturn.pole(state.epoch())));
        for (Leap part : turn.map(at -> List.of(leap.until(at), leap.since(at))).orElse(List.of(leap))) {
            part.rise(PlaneScan::height).ifPresent(state -> cross(state, Event.Passage.NORTHWARD));
            part.fall(PlaneScan::height).ifPresent(state -> cross(state, Event.Passage.SOUTHWARD));
        }
    }

    /** Reports the worst point of the path that has lain in the plane, if there is one. */
    void closeSweep() {
        if (worst != null) {
            events.add(worst);
            worst = null;
        }
    }

    private void cross(State state, Event.Passage passage) {
        events.add(new Event.RingCrossing(state, limits.judge(state.radius()), passage));
    }

    private void sweep(Leap leap) {
        double first = leap.from().radius();
        double last = leap.to().radius();
        RingVerdict verdict = limits.judgeSweep(new Interval(Math.min(first, last), Math.max(first, last)));
        if (worst == null || verdict.margin() < worst.verdict().margin()) {
            State state = leap.change(at -> at.radius() - verdict.radius()).orElse(leap.from());
            worst = new Event.RingCrossing(state, verdict, Event.Passage.IN_PLANE);
        }
    }

    private static double height(State state) {
        return state.position().dotProduct(Saturn.pole(state.epoch()));
    }

    private static boolean liesInPlane(State state) {
        Vector3D pole = Saturn.pole(state.epoch());
        return Math.abs(state.position().dotProduct(pole)) <= Propagator.IN_PLANE_ANGLE * state.radius()
                && Math.abs(state.velocity().dotProduct(pole)) <= Propagator.IN_PLANE_ANGLE * state.speed();
    }
}
