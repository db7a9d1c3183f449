package org.ringhop.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringhop.dynamics.Propagation.Ending;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.State;

/** Flies one plan: coast, burn, coast, gathering the events. */
final class Run {
    /** An apsis this near the start of a coast is the one that the coast starts from, s. */
    private static final double SAME_MOMENT = 1;

    private final Forces forces;
    private final Stepper stepper;
    private final Plan plan;
    private final double sense;
    private final Limits limits;
    private final Comparator<Event> inOrderMet;
    private final List<Event> events = new ArrayList<>();
    private final List<Coast> coasts = new ArrayList<>();
    private final List<Event> found = new ArrayList<>();
    private final ApsisWatch apsides;
    private final RingWatch rings;
    private final List<MoonWatch> moons;
    private State state;
    private @Nullable Event lastStop;
    private int stepCount;

    Run(Forces forces, Limits limits, List<MoonWatch> moons, Stepper stepper, Plan plan) {
        this.forces = forces;
        this.stepper = stepper;
        this.plan = plan;
        this.moons = moons;
        sense = plan.direction().sense();
        this.limits = limits;
        inOrderMet = Comparator.comparingDouble(event -> ahead(event.epoch()));
        apsides = new ApsisWatch(forces.ephemeris(), limits.impactRadius(), stepper.tolerance());
        rings = new RingWatch(limits.safeCrossings(), events);
        state = plan.start();
    }

    Propagation fly() {
        List<Burn> burns = new ArrayList<>(plan.burns());
        if (burns.stream().allMatch(burn -> burn.at() instanceof Moment.At)) {
            burns.sort(Comparator.comparingDouble(burn -> ahead(((Moment.At) burn.at()).epoch())));
        }
        int made = 0;
        Ending ending = null;
        if (state.radius() <= limits.impactRadius()) {
            events.add(new Event.Impact(state, Body.SATURN, state));
            ending = Ending.IMPACT;
        }
        while (ending == null && made < burns.size()) {
            Burn burn = burns.get(made);
            if (burn.at() instanceof Moment.At at && ahead(at.epoch()) < ahead(state.epoch())) {
                throw Messages.burnAlreadyPast(at.epoch(), state.epoch());
            }
            ending = coastTo(burn.at());
            if (ending == null) {
                Event.Impulse impulse = sense > 0 ? burn.make(state) : burn.undo(state);
                events.add(impulse);
                state = sense > 0 ? impulse.after() : impulse.state();
                made++;
            }
        }
        if (ending == null) {
            ending = coastTo(plan.until());
        }
        if (coasts.isEmpty()) {
            coasts.add(new Coast(state, state, List.of()));
        }
        events.sort(inOrderMet);
        List<String> warnings = new Cautions(forces, limits).about(plan.start(), state, events);
        if (made < burns.size()) {
            warnings.add(Messages.burnsNotMade(burns.size() - made));
        }
        if (escaping(state)) {
            warnings.add(Messages.escapes(state));
        }
        if (ending == Ending.EPHEMERIS_END) {
            warnings.add(Messages.ephemerisEnds(state.epoch()));
        }
        return new Propagation(
                forces, state, ending == null ? Ending.AS_PLANNED : ending, events, new Trajectory(coasts), warnings);
    }

    /** Coasts to a moment. Returns why the run ends short of it, or null if it gets there. */
    private @Nullable Ending coastTo(Moment moment) {
        Epoch goal = moment instanceof Moment.At at
                ? at.epoch()
                : state.epoch().plusSeconds(sense * Propagator.LONGEST_WAIT);
        Ending shortOfIt = moment instanceof Moment.At ? null : Ending.NO_APSIS;
        if (plan.until() instanceof Moment.At end && ahead(end.epoch()) < ahead(goal)) {
            goal = end.epoch();
            shortOfIt = Ending.AS_PLANNED;
        }
        boolean openEnded = shortOfIt == Ending.NO_APSIS;
        State first = state;
        Event stop = null;
        List<Step> steps = new ArrayList<>();
        double limit = lastCovered(goal);
        stepper.start(first);
        while (stop == null && stepper.time() != limit && !(openEnded && escaping(stepper.state()))) {
            if (++stepCount > Propagator.MOST_STEPS) {
                throw Messages.tooManySteps(new Epoch(stepper.time()));
            }
            Step step = stepper.advance(limit);
            steps.add(step);
            stop = scan(step, first.epoch(), moment);
        }
        rings.closeSweep();
        state = stop == null ? stepper.state() : stop.state();
        lastStop = stop;
        if (!state.epoch().equals(first.epoch())) {
            coasts.add(new Coast(first, state, steps));
        }
        if (stop != null) {
            return stop instanceof Event.Impact ? Ending.IMPACT : null;
        }
        if (openEnded && escaping(state)) {
            return Ending.ESCAPE;
        }
        if (limit != goal.tdbSeconds()) {
            if (openEnded) {
                return Ending.EPHEMERIS_END;
            }
            forces.requireCoverage(goal);
        }
        return shortOfIt;
    }

    /** Keeps a step's events, up to the first that ends the coast. Returns that one, if there is one. */
    private @Nullable Event scan(Step step, Epoch coastStart, Moment moment) {
        found.clear();
        apsides.scan(step, found);
        double speedBound = moons.isEmpty() ? 0 : step.speedBound();
        for (MoonWatch moon : moons) {
            moon.scan(step, speedBound, found);
        }
        found.sort(inOrderMet);
        double from = step.from();
        for (Event event : found) {
            boolean atStart = Math.abs(event.epoch().secondsSince(coastStart)) < SAME_MOMENT;
            if (atStart && isStartItself(event)) {
                continue;
            }
            rings.scan(step, from, event.epoch().tdbSeconds());
            from = event.epoch().tdbSeconds();
            if (event instanceof Event.Apoapsis) {
                rings.closeSweep();
            }
            events.add(event);
            if (event instanceof Event.Impact
                    || (!atStart && moment instanceof Moment.Apsis apsis && apsis.is(event))) {
                return event;
            }
        }
        rings.scan(step, from, step.to());
        return null;
    }

    /** Whether an event at the start of a coast is only the apsis just burnt at, or the moon just left, seen again. */
    private boolean isStartItself(Event event) {
        if (event instanceof Event.ClosestApproach pass) {
            return forces.leavesOut(pass.body()) && pass.altitude() < 0;
        }
        return lastStop != null && !(event instanceof Event.Impact);
    }

    private boolean escaping(State now) {
        boolean unbound = now.velocity().getNormSq() * now.radius() >= 2 * forces.centralGm();
        return now.radius() > Propagator.ESCAPE_RADIUS
                && sense * now.position().dotProduct(now.velocity()) > 0
                && (unbound || forces.model() != ForceModel.KEPLER);
    }

    /** Returns the goal or, if the ephemeris ends before it, a time within a second of that end. */
    private double lastCovered(Epoch goal) {
        if (forces.covers(goal)) {
            return goal.tdbSeconds();
        }
        forces.requireCoverage(state.epoch());
        double inside = state.epoch().tdbSeconds();
        double outside = goal.tdbSeconds();
        while (Math.abs(outside - inside) > 1) {
            double middle = 0.5 * (inside + outside);
            if (forces.covers(new Epoch(middle))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    private double ahead(Epoch epoch) {
        return sense * epoch.tdbSeconds();
    }
}
