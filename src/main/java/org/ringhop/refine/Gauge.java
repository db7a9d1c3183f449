package org.ringhop.refine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ringhop.conic.Orbit;
import org.ringhop.dynamics.Gravity;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/**
 * A quantity that is read from the state at an event.
 *
 * @param trigger the function that is constant at the event; none where the event's time makes no difference
 */
record Gauge(ToDoubleFunction<State> value, Optional<ToDoubleFunction<State>> trigger) {
    /** The radius at an apsis, km. */
    static final Gauge APSIS = fixed(State::radius);

    /** The radius of a crossing of the ring plane, km. */
    static final Gauge CROSSING =
            new Gauge(State::radius, Optional.of(state -> state.position().dotProduct(Saturn.pole(state.epoch()))));

    /** The osculating periapsis at impact, km. It joins {@link #APSIS} smoothly where the path only grazes. */
    static final Gauge DEPTH = atImpact(state -> Orbit.aboutSaturn(state).periapsis());

    static Gauge fixed(ToDoubleFunction<State> value) {
        return new Gauge(value, Optional.empty());
    }

    static Gauge atImpact(ToDoubleFunction<State> value) {
        return new Gauge(value, Optional.of(State::radius));
    }

    double read(State state) {
        return value.applyAsDouble(state);
    }

    /** Returns the gradient by the state at the event's present epoch, with the event's own shift in time. */
    double[] gradient(State state, Gravity gravity) {
        double[] gradient = Sixes.gradient(value, state);
        if (trigger.isPresent()) {
            double[] normal = Sixes.gradient(trigger.get(), state);
            double[] flow = Sixes.flow(state, gravity);
            State later = new State(state.epoch().plusSeconds(1), state.position(), state.velocity());
            double rate = Sixes.dot(gradient, flow) + read(later) - read(state);
            double share = rate / Sixes.dot(normal, flow);
            Arrays.setAll(gradient, i -> gradient[i] - share * normal[i]);
        }
        return gradient;
    }
}
