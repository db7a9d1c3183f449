package org.ringhop.tour;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringhop.conic.PumpCrank;
import org.ringhop.saturn.Interval;

/** Chooses, among the non-resonant legs that exist, the one that a plan means. */
final class TransferChoice {
    /** Transfers whose pumps differ by less than this, rad, are equally near to the size asked for. */
    private static final double TIE = Math.toRadians(0.01);

    /** A typed crank or altitude that the transfer misses by more than this turn, rad, draws a warning. */
    private static final double NOTABLE = Math.toRadians(1);

    private TransferChoice() {}

    static Course solve(FlybyPlan.NonResonant plan, Approach approach) {
        double moonPeriod = approach.moonPeriod();
        double pump = Sizes.pump(plan.size(), approach.sphere(), moonPeriod);
        int revolutions = plan.revolutions()
                .orElse(
                        plan.size() instanceof OrbitSize.Resonant resonant
                                ? resonant.resonance().spacecraftRevs()
                                : 1);
        double period = approach.sphere().period(pump);
        if (Double.isInfinite(period)) {
            throw Messages.noTransfer(plan.kind(), revolutions, approach);
        }
        double longest = (revolutions + 1) * (period + moonPeriod);
        if (longest > Transfer.MOST_MOON_REVS * moonPeriod) {
            throw Messages.transferTooLong(approach);
        }
        // Asked first, so that a leg past the end of the ephemeris is reported as that and not as missing.
        approach.ephemeris().state(approach.body(), approach.epoch().plusSeconds(revolutions * period));
        Interval pumps = new Interval(approach.sphere().nearestPumpFor(period + moonPeriod), Math.PI);
        List<Transfer> transfers = new TransferFinder(approach.ephemeris(), approach.body(), approach.sphere())
                .find(plan.kind(), pumps, longest).stream()
                        .filter(transfer -> transfer.revolutions() == revolutions)
                        .toList();
        double nearest = transfers.stream()
                .mapToDouble(transfer -> Math.abs(transfer.departure().pump() - pump))
                .min()
                .orElseThrow(() -> Messages.noTransfer(plan.kind(), revolutions, approach));
        double crank = hintedCrank(plan.hint(), approach);
        Transfer chosen = transfers.stream()
                .filter(transfer -> Math.abs(transfer.departure().pump() - pump) <= nearest + TIE)
                .min(Comparator.comparingDouble(transfer -> transfer.departure().angleTo(new PumpCrank(pump, crank))))
                .orElseThrow();
        return new Course(
                chosen.departure(),
                List.of(chosen.arc()),
                List.of(),
                Optional.empty(),
                Optional.of(Approach.of(approach.ephemeris(), approach.body(), chosen.arrival())),
                notes(plan, approach, chosen, new PumpCrank(pump, crank)));
    }

    private static double hintedCrank(Optional<Turn> hint, Approach approach) {
        double arriving = approach.direction().crank();
        if (hint.isPresent() && hint.get() instanceof Turn.AtAltitude at) {
            double bend = approach.bending().angle(at.altitude());
            return arriving + (at.sense() == Turn.Sense.INCREASE ? bend : -bend);
        }
        return hint.map(turn -> approach.turn(turn).crank()).orElse(arriving);
    }

    private static List<String> notes(FlybyPlan.NonResonant plan, Approach approach, Transfer chosen, PumpCrank asked) {
        PumpCrank flown = chosen.departure();
        boolean otherSize =
                !(plan.size() instanceof OrbitSize.Resonant) && Math.abs(flown.pump() - asked.pump()) > 10 * TIE;
        boolean otherTurn = plan.hint().isPresent()
                && (plan.hint().get() instanceof Turn.AtAltitude
                        || new PumpCrank(flown.pump(), asked.crank()).angleTo(flown) > NOTABLE);
        double altitude = approach.bending().altitude(approach.direction().angleTo(flown));
        return otherSize || otherTurn ? List.of(Messages.nearestTransfer(chosen, altitude)) : List.of();
    }
}
