package org.ringhop.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * The convex problem of one step: least sum of the burns' sizes, plus the price of each linearised constraint that is
 * broken, plus a damping of the step's length. Most burns come out as zero, so the answer also says where to burn.
 *
 * <p>A size has no derivative at zero, which defeats the smooth optimisers of Hipparchus. This is the primal-dual Newton
 * method for a sum of Euclidean norms (Andersen, Christiansen, Conn and Overton): each norm is rounded off, and the
 * rounding shrinks to nothing. Everything is in m/s.
 */
final class ConeStep {
    private static final double FIRST_ROUNDING = 1;
    private static final double LAST_ROUNDING = 2e-8;
    private static final double SHRINKAGE = 0.2;
    private static final int MOST_NEWTON_STEPS = 40;
    private static final int MOST_HALVINGS = 40;

    private final List<Row> rows;
    private final Prices prices;
    private final double[] linear;
    private final double damping;
    private final double budget;
    private final List<List<RoundedNorm>> legs = new ArrayList<>();
    private final List<RoundedNorm> burns = new ArrayList<>();
    private final double[] rowDuals;
    private final double[] budgetDuals;
    private double[] step;
    private double rounding = FIRST_ROUNDING;

    /** Takes the cost's gradient apart from the burns, and the budget of a leg, which may be infinite. */
    ConeStep(Guess guess, List<Row> rows, double[] linear, Prices prices, double damping, double budget) {
        this.rows = rows;
        this.prices = prices;
        this.linear = linear;
        this.damping = damping;
        this.budget = budget;
        for (List<Slot> slots : guess.slots()) {
            int first = guess.offset(legs.size()) + Node.SIZE;
            List<RoundedNorm> leg = IntStream.range(0, slots.size())
                    .mapToObj(slot -> new RoundedNorm(
                            first + 3 * slot, slots.get(slot).burn().scalarMultiply(1e3)))
                    .toList();
            legs.add(leg);
            burns.addAll(leg);
        }
        rowDuals = new double[rows.size()];
        budgetDuals = new double[legs.size()];
        step = new double[guess.size()];
    }

    double[] solve() {
        for (; rounding >= LAST_ROUNDING; rounding *= SHRINKAGE) {
            int count = 0;
            while (count < MOST_NEWTON_STEPS && improve()) {
                count++;
            }
        }
        return step;
    }

    /** Returns what the linear model expects of the merit after a step, apart from a constant. */
    double expected(double[] after) {
        double sum = Sixes.dot(linear, after);
        for (Row row : rows) {
            sum += prices.of(row.sense()) * row.fault(after);
        }
        for (List<RoundedNorm> leg : legs) {
            double spent = spent(leg, after, 0);
            sum += spent + Prices.surcharge(spent, budget);
        }
        return sum;
    }

    /** Takes one Newton step. Returns whether another is worth taking at this rounding. */
    private boolean improve() {
        double[] gradient = new double[step.length];
        Arrays.setAll(gradient, i -> linear[i] + damping * step[i]);
        List<Hinge> hinges = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            hinges.add(new Hinge(row, row.value() + row.change(step), prices.of(row.sense()), rowDuals, index));
        }
        for (int index = 0; index < legs.size(); index++) {
            List<RoundedNorm> leg = legs.get(index);
            double weight = 1;
            if (hasBudget(leg)) {
                Row row = budgetRow(leg);
                hinges.add(new Hinge(row, row.value(), Prices.OVER_BUDGET, budgetDuals, index));
                weight += Prices.OVER_BUDGET * (1 - budgetDuals[index]) / 2;
            }
            for (RoundedNorm burn : leg) {
                burn.prepare(step, rounding, weight, damping, gradient);
            }
        }
        double[] direction = direction(hinges, gradient);
        double slope = Sixes.dot(gradient, direction);
        for (Hinge hinge : hinges) {
            slope += hinge.slope(rounding) * hinge.row().change(direction);
            hinge.updateDual(rounding, direction);
        }
        burns.forEach(burn -> burn.updateDual(direction));
        return slope < 0 && advance(direction, slope) && -slope > 0.1 * rounding;
    }

    /** Solves Newton's equations through the rows' multipliers, whose matrix is small and nearly block-tridiagonal. */
    private double[] direction(List<Hinge> unsorted, double[] gradient) {
        List<Hinge> hinges = unsorted.stream()
                .sorted(Comparator.comparingInt(hinge -> hinge.row().first()))
                .toList();
        double[] free = divided(gradient, 0);
        Envelope matrix = new Envelope(hinges.size());
        double[] right = new double[hinges.size()];
        int start = 0;
        for (int i = 0; i < hinges.size(); i++) {
            Hinge hinge = hinges.get(i);
            Row row = hinge.row();
            double[] scaled = divided(row.slopes(), row.first());
            while (end(hinges.get(start).row()) <= row.first()) {
                start++;
            }
            double[] entries = new double[i - start + 1];
            for (int j = start; j <= i; j++) {
                Row other = hinges.get(j).row();
                int shift = row.first() - other.first();
                int count = Math.min(scaled.length, other.slopes().length - shift);
                double sum = 0;
                for (int k = 0; k < count; k++) {
                    sum += scaled[k] * other.slopes()[k + shift];
                }
                entries[j - start] = sum;
            }
            double softness = 1 / hinge.curvature(rounding);
            entries[i - start] += softness;
            matrix.addRow(entries);
            right[i] = softness * hinge.slope(rounding) - row.change(free);
        }
        double[] multipliers = matrix.solve(right);
        double[] force = gradient.clone();
        for (int i = 0; i < hinges.size(); i++) {
            Row row = hinges.get(i).row();
            for (int k = 0; k < row.slopes().length; k++) {
                force[row.first() + k] += multipliers[i] * row.slopes()[k];
            }
        }
        return MathArrays.scale(-1, divided(force, 0));
    }

    /** Divides a stretch of a vector by the curvature of the damping and of the burns. */
    private double[] divided(double[] vector, int first) {
        double[] result = MathArrays.scale(1 / damping, vector);
        for (List<RoundedNorm> leg : legs) {
            if (!leg.isEmpty() && leg.get(0).first() >= first && leg.get(0).first() < first + vector.length) {
                leg.forEach(burn -> burn.divide(vector, first, result));
            }
        }
        return result;
    }

    private boolean advance(double[] direction, double slope) {
        double[] values =
                rows.stream().mapToDouble(row -> row.value() + row.change(step)).toArray();
        double[] rates = rows.stream().mapToDouble(row -> row.change(direction)).toArray();
        double before = rounded(step, values, rates, 0);
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            double[] next = MathArrays.ebeAdd(step, MathArrays.scale(length, direction));
            if (rounded(next, values, rates, length) <= before + 1e-4 * length * slope) {
                step = next;
                return true;
            }
        }
        return false;
    }

    private double rounded(double[] at, double[] values, double[] rates, double length) {
        double sum = Sixes.dot(linear, at) + 0.5 * damping * Sixes.dot(at, at);
        for (int index = 0; index < values.length; index++) {
            Row.Sense sense = rows.get(index).sense();
            sum += prices.of(sense) * Hinge.fault(sense, values[index] + length * rates[index], rounding);
        }
        for (List<RoundedNorm> leg : legs) {
            double spent = spent(leg, at, rounding);
            sum += spent;
            if (hasBudget(leg)) {
                sum += Prices.OVER_BUDGET * Hinge.fault(Row.Sense.NOT_NEGATIVE, budget - spent, rounding);
            }
        }
        return sum;
    }

    private boolean hasBudget(List<RoundedNorm> leg) {
        return Double.isFinite(budget) && !leg.isEmpty();
    }

    /** Returns a leg's budget, to first order about the present step. */
    private Row budgetRow(List<RoundedNorm> leg) {
        double[] slopes = new double[3 * leg.size()];
        for (int index = 0; index < leg.size(); index++) {
            RoundedNorm burn = leg.get(index);
            double[] unit =
                    burn.at(step).scalarMultiply(-1 / burn.size(step, rounding)).toArray();
            System.arraycopy(unit, 0, slopes, 3 * index, 3);
        }
        return new Row(Row.Sense.NOT_NEGATIVE, leg.get(0).first(), slopes, budget - spent(leg, step, rounding));
    }

    private static double spent(List<RoundedNorm> leg, double[] at, double rounding) {
        double sum = 0;
        for (RoundedNorm burn : leg) {
            sum += burn.size(at, rounding);
        }
        return sum;
    }

    private static int end(Row row) {
        return row.first() + row.slopes().length;
    }
}
