package org.ringhop.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.ringhop.saturn.CoverageException;

/**
 * Sequential convex programming with an exact penalty: linearise every leg, solve for the best damped step, fly it, and
 * keep it if the merit falls about as promised. The damping adapts as in Levenberg and Marquardt's method.
 */
final class Optimiser {

    private static final double FIRST_DAMPING = 1e-3;
    private static final double LEAST_DAMPING = 1e-6;
    private static final double MOST_DAMPING = 1e5;

    /** Under this damping a step closes the gaps and does little else. */
    private static final double CLOSING_DAMPING = 0.3;

    /** The least damping of a second-order correction, which must be short. */
    private static final double CORRECTION_DAMPING = 0.1;

    private static final int MOST_CLOSING_STEPS = 25;
    private static final int MOST_CORRECTIONS = 3;
    private static final double GOOD = 0.7;
    private static final double POOR = 0.25;
    private static final double ACCEPTABLE = 0.02;

    /** The search ends when a step promises less than this, m/s, plus this share of the merit. */
    private static final double LEAST_GAIN = 2e-4;

    /** A descent has stalled when so many steps together lower the merit by less than this share of its faults. */
    private static final int PATIENCE = 10;

    private static final double STALLED = 0.01;

    /** A penalty under this, m/s, is left to the closing steps. */
    private static final double SLIGHT_PENALTY = 0.01;

    private final Model model;
    private final Runnable onStep;
    private Prices prices = Prices.FIRST;
    private double damping = FIRST_DAMPING;
    private List<LinearLeg> legs;
    private Trial best;

    /** Takes a guess, and what to tell of each step. */
    Optimiser(Model model, Guess guess, Runnable onStep) {
        this.model = model;
        this.onStep = onStep;
        List<Shot> shots = model.shoot(guess);
        legs = linearise(guess, shots);
        best = Trial.of(model, guess, shots, legs);
    }

    /** Lowers the merit for up to so many steps. The result may still have small gaps. */
    Optimiser descend(int mostSteps) {
        List<Trial> past = new ArrayList<>();
        for (int count = 0; count < mostSteps && damping < MOST_DAMPING; count++) {
            past.add(best);
            double promised = step();
            double penalty = best.merit(prices) - best.cost();
            boolean stalled = past.size() >= PATIENCE
                    && past.get(past.size() - PATIENCE).merit(prices) - best.merit(prices) < STALLED * penalty;
            if (stalled || promised < LEAST_GAIN * (1 + best.cost())) {
                // A fault that no step promises to mend is priced too low.
                Optional<Prices> raised = prices.raised();
                if (best.isFeasible() || penalty < 2 * Math.abs(promised) + SLIGHT_PENALTY || raised.isEmpty()) {
                    break;
                }
                prices = raised.get();
                past.clear();
            }
        }
        return this;
    }

    /**
     * Closes the gaps and meets the limits.
     *
     * @throws Stuck if that cannot be done
     */
    Trial close() {
        damping = CLOSING_DAMPING;
        for (int count = 0; count < MOST_CLOSING_STEPS && !best.isFeasible() && damping < MOST_DAMPING; count++) {
            double before = best.gaps() + best.faults();
            step();
            if (best.gaps() + best.faults() > GOOD * before) {
                prices = prices.raised().orElse(prices);
            }
            damping = Math.max(damping, CLOSING_DAMPING);
        }
        if (!best.isFeasible()) {
            throw new Stuck(best.obstacles(model, legs));
        }
        return best;
    }

    Guess guess() {
        return best.guess();
    }

    /** Tries one step, and returns the gain that the linear model promised for it. */
    private double step() {
        onStep.run();
        ConeStep problem = problem(
                best.guess(), legs.stream().flatMap(leg -> leg.rows().stream()).toList(), damping);
        double[] step = problem.solve();
        double promised = problem.expected(new double[step.length]) - problem.expected(step);
        double merit = best.merit(prices);
        Optional<Trial> trial = fly(step);
        int corrections = 0;
        for (;
                corrections < MOST_CORRECTIONS
                        && trial.isPresent()
                        && merit - trial.get().merit(prices) < GOOD * promised;
                corrections++) {
            double[] corrected = MathArrays.ebeAdd(step, correction(step, trial.get()));
            double toBeat = trial.get().merit(prices);
            Optional<Trial> second = fly(corrected).filter(found -> found.merit(prices) < toBeat);
            if (second.isEmpty()) {
                break;
            }
            step = corrected;
            trial = second;
        }
        double ratio = promised > 0
                ? trial.map(found -> (merit - found.merit(prices)) / promised).orElse(-1.0)
                : -1;
        if (ratio > ACCEPTABLE) {
            Trial found = trial.orElseThrow();
            legs = linearise(found.guess(), found.shots());
            best = Trial.of(model, found.guess(), found.shots(), legs);
        }
        if (ratio >= GOOD) {
            damping = Math.max(LEAST_DAMPING, damping / (corrections < 2 ? 4 : 1.5));
        } else if (!(ratio >= POOR)) {
            damping *= ratio > ACCEPTABLE ? 2 : 6;
        }
        return promised;
    }

    private ConeStep problem(Guess guess, List<Row> rows, double stiffness) {
        double[] linear = new double[guess.size()];
        if (guess.insertion().isPresent()) {
            double[] slopes =
                    LinearLeg.slopes(model.ephemeris(), guess, model.legs(), node -> 1e3 * node.insertionCost());
            System.arraycopy(slopes, 0, linear, guess.offset(model.legs()), Node.SIZE);
        }
        return new ConeStep(
                guess,
                rows,
                linear,
                prices,
                stiffness,
                Prices.legBudget(model.tour().limits()));
    }

    /** Returns a short step that mends what a trial got wrong, by the same slopes: a second-order correction. */
    private double[] correction(double[] step, Trial trial) {
        List<Row> rows = IntStream.range(0, legs.size())
                .mapToObj(leg -> legs.get(leg)
                        .corrected(step, trial.guess(), trial.shots().get(leg)))
                .flatMap(List::stream)
                .toList();
        return problem(trial.guess(), rows, Math.max(CORRECTION_DAMPING, 10 * damping))
                .solve();
    }

    /** Returns nothing for a step so long that a leg cannot be flown. */
    private Optional<Trial> fly(double[] step) {
        try {
            List<Node> nodes = best.guess().movedNodes(model.ephemeris(), step);
            Guess guess = new Guess(
                    nodes, legs.stream().map(leg -> leg.movedSlots(step, nodes)).toList());
            return Optional.of(Trial.of(model, guess, model.shoot(guess), legs));
        } catch (Stuck | CoverageException e) {
            return Optional.empty();
        }
    }

    private List<LinearLeg> linearise(Guess guess, List<Shot> shots) {
        return model.eachLeg(leg -> new LinearLeg(model, guess, leg, shots.get(leg)));
    }
}
