package org.ringhop.search;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Resonance;
import org.ringhop.tour.Start;

/** Says why a search found nothing. */
final class Diagnosis {
    /** How many places on the moon's orbit are tried for one from which impact is possible. */
    private static final int PLACES = 72;

    private Diagnosis() {}

    static String of(Rules rules, Start start, Goal goal) {
        Stop here = new Stop(start.sphere(rules.engine().ephemeris()));
        Scope scope = goal.scope();
        if (goal instanceof Goal.Orbit orbit) {
            return isReachable(rules, here, scope, new OrbitTarget(orbit, ImpactTarget.ANY.deadline()))
                    ? shortfall(rules, start, here, scope)
                    : Messages.noSuchOrbit(rules.body(), start.vInfinity(), scope);
        }
        if (isReachable(rules, here, scope, ImpactTarget.ANY)) {
            return shortfall(rules, start, here, scope);
        }
        DoubleSummaryStatistics working = new DoubleSummaryStatistics();
        for (int place = -PLACES / 2; place < PLACES / 2; place++) {
            Optional<Stop> there =
                    Stop.at(rules, start.epoch().plusSeconds(rules.moonPeriod() * place / PLACES), start.vInfinity());
            there.filter(stop -> isReachable(rules, stop, scope, ImpactTarget.ANY))
                    .ifPresent(stop -> working.accept(stop.sphere().moon().radius()));
        }
        double distance = here.sphere().moon().radius();
        if (working.getCount() == 0) {
            return Messages.noLastStep(rules.body(), start.vInfinity());
        }
        return Messages.wrongPlace(rules.body(), distance, working.getMin(), scope);
    }

    /** The goal can be entered from here, so either the tour cannot begin, or it needs more than the scope allows. */
    private static String shortfall(Rules rules, Start start, Stop here, Scope scope) {
        PumpCrank arriving = start.direction(rules.engine().ephemeris());
        Reach reach = new Reach(rules.bend(start.vInfinity()));
        boolean begins =
                anySafe(rules, here, scope, pump -> reach.from(arriving.pump(), CrankSet.of(arriving.crank()), pump));
        return begins ? Messages.outOfScope(scope) : Messages.noFirstStep(reach.bend(), scope);
    }

    /** Returns whether any safe resonant orbit at a stop is one flyby from the target. */
    private static boolean isReachable(Rules rules, Stop stop, Scope scope, Target target) {
        Finish finish = new Finish(rules, stop, target);
        return anySafe(rules, stop, scope, pump -> finish.entries(pump, CrankSet.ALL));
    }

    /** Returns whether some resonance is safe at one of the cranks that are open to its pump. */
    private static boolean anySafe(Rules rules, Stop stop, Scope scope, DoubleFunction<CrankSet> open) {
        for (Resonance resonance : stop.sphere().resonances(rules.moonPeriod(), scope.maxMoonRevs())) {
            double pump = stop.sphere().nearestPumpFor(resonance.period(rules.moonPeriod()));
            if (!rules.safe(stop, pump, open.apply(pump)).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
