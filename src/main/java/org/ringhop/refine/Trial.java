package org.ringhop.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A guess, flown and judged.
 *
 * @param gaps the sum of the legs' gaps, in about m/s
 * @param faults the sum of all that the limits are broken by, in about m/s
 * @param cost the delta-v, with the surcharge on legs over their budget, m/s
 */
record Trial(Guess guess, List<Shot> shots, double gaps, double faults, double cost) {
    /** A gap or a fault below this, m/s, is as good as none: the last flight takes it up. */
    private static final double TOLERANCE = 2e-5;

    /** Judges shots, with the reserves for errors that a nearby guess was found to need. */
    static Trial of(Model model, Guess guess, List<Shot> shots, List<LinearLeg> near) {
        double gaps = 0;
        double faults = 0;
        double cost = 1e3 * guess.deltaV();
        for (int leg = 0; leg < model.legs(); leg++) {
            gaps += shots.get(leg).gapSize();
            for (ToDoubleFunction<Node> slack : model.altitudeSlacks(leg)) {
                faults += Math.max(0, -slack.applyAsDouble(guess.nodes().get(leg)));
            }
            for (Bound bound : shots.get(leg).bounds()) {
                faults += Math.max(0, -near.get(leg).slack(bound, guess));
            }
            cost += Prices.surcharge(
                    1e3 * guess.deltaV(leg), Prices.legBudget(model.tour().limits()));
        }
        return new Trial(guess, shots, gaps, faults, cost);
    }

    double merit(Prices prices) {
        return cost + prices.of(Row.Sense.ZERO) * gaps + prices.of(Row.Sense.NOT_NEGATIVE) * faults;
    }

    boolean isFeasible() {
        return gaps + faults < TOLERANCE * shots.size();
    }

    /** Returns what is most in the way: the broken limits and open gaps that are within a tenth of the worst. */
    List<Obstacle> obstacles(Model model, List<LinearLeg> near) {
        record Sized(double size, Obstacle obstacle) {}
        List<Sized> all = new ArrayList<>();
        for (int leg = 0; leg < model.legs(); leg++) {
            int number = leg + 1;
            Shot shot = shots.get(leg);
            Node node = guess.nodes().get(leg);
            LinearLeg linear = near.get(leg);
            if (shot.gap().length > 0) {
                all.add(new Sized(
                        shot.gapSize(),
                        Messages.openGap(number, shot, guess.slots().get(leg))));
            }
            List<ToDoubleFunction<Node>> slacks = model.altitudeSlacks(leg);
            all.add(new Sized(
                    -slacks.get(0).applyAsDouble(node), Messages.flybyTooLow(number, node, model.nearest(leg, node))));
            all.add(new Sized(-slacks.get(1).applyAsDouble(node), Messages.flybyTooFar(number, node)));
            shot.bounds().stream()
                    .map(bound -> new Sized(
                            -linear.slack(bound, guess),
                            Messages.broken(number, bound, -linear.slack(bound, guess) * Math.abs(bound.unit()))))
                    .max(Comparator.comparingDouble(Sized::size))
                    .ifPresent(all::add);
        }
        double worst = all.stream().mapToDouble(Sized::size).max().orElseThrow();
        return all.stream()
                .filter(each -> each.size() >= worst / 10)
                .map(Sized::obstacle)
                .toList();
    }
}
