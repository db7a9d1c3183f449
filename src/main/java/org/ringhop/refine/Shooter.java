package org.ringhop.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ringhop.dynamics.Event;
import org.ringhop.dynamics.Forces;
import org.ringhop.dynamics.Gravity;
import org.ringhop.dynamics.Moment;
import org.ringhop.dynamics.Plan;
import org.ringhop.dynamics.Propagation;
import org.ringhop.dynamics.Propagator;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/** Integrates one leg of a guess. It keeps what it has read of the ephemeris, so one thread may use it at a time. */
final class Shooter {
    /** A pass this far above a moon's least altitude, km, is watched as a limit. */
    private static final double WATCHED_HEIGHT = 3000;

    private final LegPlan plan;
    private final Propagator propagator;
    private final Gravity gravity;
    private final LegLimits limits;

    Shooter(LegPlan plan, Forces forces, Limits limits, RefineSettings.Margins margins) {
        this.plan = plan;
        this.limits = new LegLimits(plan, forces.ephemeris(), limits, margins);
        gravity = forces.gravity();
        double reach = Body.moons().stream()
                .mapToDouble(moon -> moon.radius() + limits.minAltitude(moon) + WATCHED_HEIGHT)
                .max()
                .orElseThrow();
        propagator = Propagator.of(forces)
                .withLimits(plan.end() instanceof LegPlan.InSaturn ? limits : hollow(limits))
                .withApproachDistance(reach);
    }

    /** A guess may dip into Saturn where it should not. It flies on, so that its bound can lead it out. */
    private static Limits hollow(Limits limits) {
        return new Limits(
                limits.minAltitudes(),
                limits.lastMinAltitude(),
                limits.safeCrossings(),
                limits.protectFinalLeg(),
                Saturn.RADIUS / 2,
                limits.deltaV(),
                limits.legDeltaV(),
                limits.maxDuty());
    }

    LegPlan plan() {
        return plan;
    }

    Propagator propagator() {
        return propagator;
    }

    Gravity gravity() {
        return gravity;
    }

    /**
     * Flies a leg, counted from 0.
     *
     * @throws NoAnswerException if the path cannot be followed to the leg's end
     */
    Shot shoot(Guess guess, int leg) {
        Node from = guess.nodes().get(leg);
        Optional<Node> to = guess.arrival(leg);
        List<Slot> slots = guess.slots().get(leg);
        if (!slots.isEmpty() && plan.window(from.epoch(), to.map(Node::epoch)) <= 0) {
            throw Messages.noRoomForBurn();
        }
        List<Epoch> epochs =
                slots.stream().map(slot -> plan.epochOf(slot, from, to)).toList();
        Optional<Epoch> end = endOfForwardHalf(from, to);
        Half forward = new Half(from);
        int slot = 0;
        while (slot < slots.size()
                && (end.isEmpty() || epochs.get(slot).isBefore(end.get()))
                && forward.coast(Plan.to(forward.state, epochs.get(slot)))) {
            forward.state = forward.state.plusVelocity(slots.get(slot).burn());
            forward.stops.add(new Shot.Stop(forward.state, OptionalInt.of(slot++)));
        }
        end.ifPresentOrElse(epoch -> forward.coast(Plan.to(forward.state, epoch)), forward::fall);
        forward.stops.add(new Shot.Stop(forward.state));
        if (!(plan.end() instanceof LegPlan.AtMoon meeting)) {
            List<Bound> bounds = limits.bounds(forward.events);
            if (plan.end() instanceof LegPlan.InOrbit orbit) {
                bounds.addAll(limits.holding(orbit, settled(from, forward.stops)));
            }
            return new Shot(forward.stops, forward.stops.size(), new double[0], bounds);
        }
        Half backward = new Half(to.orElseThrow());
        for (int later = slots.size() - 1; later >= slot; later--) {
            backward.coast(Plan.to(backward.state, epochs.get(later)));
            backward.stops.add(new Shot.Stop(backward.state, OptionalInt.of(later)));
            backward.state = backward.state.plusVelocity(slots.get(later).burn().negate());
        }
        backward.coast(Plan.to(backward.state, end.orElseThrow()));
        backward.stops.add(new Shot.Stop(backward.state));
        return join(forward, backward, meeting.match());
    }

    private Shot join(Half forward, Half backward, Match match) {
        double[] gap = match.gap(forward.state, backward.state);
        if (!Arrays.stream(gap).allMatch(Double::isFinite)) {
            throw Messages.escapes();
        }
        int count = forward.stops.size();
        Collections.reverse(backward.stops);
        Collections.reverse(backward.events);
        forward.stops.addAll(backward.stops);
        forward.events.addAll(backward.events);
        return new Shot(forward.stops, count, gap, limits.bounds(forward.events));
    }

    private Optional<Epoch> endOfForwardHalf(Node from, Optional<Node> to) {
        if (plan.end() instanceof LegPlan.AtMoon meeting) {
            double duration = to.orElseThrow().epoch().secondsSince(from.epoch());
            if (duration <= 0) {
                throw Messages.outOfOrder();
            }
            return Optional.of(from.epoch().plusSeconds(meeting.share() * duration));
        }
        return plan.end() instanceof LegPlan.InOrbit orbit
                ? Optional.of(LegPlan.rounded(from.epoch().plusSeconds(orbit.duration())))
                : Optional.empty();
    }

    /** Returns the state by which a last orbit is judged: clear of the moon, and after the first place for a burn. */
    private State settled(Node from, List<Shot.Stop> stops) {
        double wait = Math.max(LegPlan.leaving(from.body()), plan.window() > 0 ? plan.clearance() + 1 : 0);
        Epoch epoch = from.epoch().plusSeconds(wait);
        int index = stops.size() - 1;
        while (epoch.isBefore(stops.get(index).epoch())) {
            index--;
        }
        return propagator.state(stops.get(index).state(), epoch);
    }

    /** The path from one node, as far as it has been flown. */
    private final class Half {
        private final Node node;
        private final List<Shot.Stop> stops = new ArrayList<>();
        private final List<Event> events = new ArrayList<>();
        private State state;
        private int passes;
        private boolean fallen;

        Half(Node node) {
            this.node = node;
            state = node.state();
            stops.add(new Shot.Stop(state));
        }

        /** Returns whether the coast reached its end, and not the impact or the periapsis that ends the tour. */
        boolean coast(Plan coast) {
            Propagation run = propagator.fly(coast);
            for (Event event : run.events()) {
                if (isOwnFlyby(event)) {
                    continue;
                }
                events.add(event);
                if (endsTour(event)) {
                    state = event.state();
                    fallen = true;
                    return false;
                }
            }
            if (run.ending() != Propagation.Ending.AS_PLANNED) {
                throw Messages.endsEarly(run);
            }
            state = run.end();
            return true;
        }

        void fall() {
            while (!fallen) {
                if (coast(Plan.to(state, Moment.Apsis.PERIAPSIS))) {
                    // The next coast starts past this periapsis, so that it is not met twice.
                    state = propagator.state(state, state.epoch().plusSeconds(1));
                }
            }
        }

        private boolean isOwnFlyby(Event event) {
            return event instanceof Event.ClosestApproach pass
                    && pass.body() == node.body()
                    && Math.abs(pass.epoch().secondsSince(node.epoch())) < 1;
        }

        private boolean endsTour(Event event) {
            return plan.end() instanceof LegPlan.InSaturn fall
                    && ((event instanceof Event.Impact hit && hit.body() == Body.SATURN)
                            || (event instanceof Event.Periapsis && passes++ == fall.earlierPasses()));
        }
    }
}
