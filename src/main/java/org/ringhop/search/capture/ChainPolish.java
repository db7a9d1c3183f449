package org.ringhop.search.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringhop.conic.BandedSystem;

/**
 * Lowers the delta-v of a chain by moving all its dates, turns and burns together. It is a Levenberg-Marquardt method on
 * the smoothed sum of the burns, with a quadratic penalty on the misses and a logarithmic barrier at each limit. A miss
 * is far more curved than the cost, so each step is followed by second-order corrections with the same factored matrix.
 */
final class ChainPolish {
    /** The barriers' weight and the rounding of each burn's size at zero, m/s, from first to last. */
    private static final double[] SOFTNESS = {0.3, 0.1, 0.03, 0.01, 0.003, 0.001};

    private static final int MOST_STEPS = 150;
    private static final int CORRECTIONS = 4;
    private static final double NUDGE = 1e-4;

    /** A burn's size does not curve along the burn. At 1 the model says so; a little less keeps steps from overshooting. */
    private static final double FLATNESS = 0.8;

    private final Chain chain;
    private double[] x;
    private double softness;
    private double damping = 0.1;

    ChainPolish(Chain chain) {
        this.chain = chain;
        this.x = chain.unknowns();
    }

    /** Returns the tour as it was given, and after each round of the polish. */
    List<List<DatedLink>> polish() {
        List<List<DatedLink>> versions = new ArrayList<>(List.of(chain.links(x)));
        for (double next : SOFTNESS) {
            softness = next;
            int idle = 0;
            for (int step = 0; step < MOST_STEPS && idle < 3; step++) {
                idle = step() < 0.02 * softness ? idle + 1 : 0;
            }
            versions.add(chain.links(x));
        }
        return versions;
    }

    /** Takes one step, and returns what it gained, m/s. */
    private double step() {
        Optional<List<double[]>> terms = terms(x);
        double merit = terms.map(this::merit).orElse(Double.POSITIVE_INFINITY);
        if (Double.isInfinite(merit)) {
            return 0;
        }
        BandedSystem hessian = new BandedSystem(x.length, Chain.SPAN);
        double[] descent = new double[x.length];
        List<double[][]> slopes = new ArrayList<>();
        for (int leg = 0; leg < chain.legs(); leg++) {
            slopes.add(slopes(leg, terms.get().get(leg)));
            add(first(leg), terms.get().get(leg), slopes.get(leg), hessian, descent);
        }
        for (; damping < 1e6; damping *= 4) {
            BandedSystem.Factor factor = hessian.factor(damping);
            double[] move = factor.solve(descent);
            double[] trial = sum(x, move);
            for (int correction = 0; correction <= CORRECTIONS; correction++) {
                Optional<List<double[]>> tried = terms(trial);
                if (tried.isEmpty()) {
                    break;
                }
                double gain = merit - merit(tried.get());
                if (gain > 0 && correction >= 2) {
                    x = trial;
                    damping = Math.max(1e-6, damping / 2);
                    return gain;
                }
                trial = sum(trial, factor.solve(surprise(terms.get(), tried.get(), slopes, move)));
            }
        }
        damping = 0.1;
        return 0;
    }

    /** Returns the right-hand side that takes back what a move did to the misses beyond its linear part. */
    private double[] surprise(List<double[]> now, List<double[]> tried, List<double[][]> slopes, double[] move) {
        double[] right = new double[x.length];
        for (int leg = 0; leg < chain.legs(); leg++) {
            for (int term = 0; term < Chain.MISSES; term++) {
                double[] slope = slopes.get(leg)[term];
                double expected = now.get(leg)[term];
                for (int part = Math.max(0, -first(leg)); part < Math.min(Chain.SPAN, x.length - first(leg)); part++) {
                    expected += slope[part] * move[first(leg) + part];
                }
                addScaled(right, first(leg), slope, expected - tried.get(leg)[term]);
            }
        }
        return right;
    }

    private Optional<List<double[]>> terms(double[] at) {
        List<double[]> all = new ArrayList<>();
        for (int leg = 0; leg < chain.legs(); leg++) {
            chain.terms(at, leg).ifPresent(all::add);
        }
        return all.size() == chain.legs() ? Optional.of(all) : Optional.empty();
    }

    private static int first(int leg) {
        return Chain.UNKNOWNS * leg - Chain.BEFORE;
    }

    /** Central differences: the misses are too curved for one-sided ones. */
    private double[][] slopes(int leg, double[] terms) {
        double[][] slopes = new double[Chain.TERMS][Chain.SPAN];
        for (int part = Math.max(0, -first(leg)); part < Math.min(Chain.SPAN, x.length - first(leg)); part++) {
            int index = first(leg) + part;
            double kept = x[index];
            x[index] = kept + NUDGE;
            double[] above = chain.terms(x, leg).orElse(terms);
            x[index] = kept - NUDGE;
            double[] below = chain.terms(x, leg).orElse(terms);
            x[index] = kept;
            for (int term = 0; term < Chain.TERMS; term++) {
                slopes[term][part] = (above[term] - below[term]) / (2 * NUDGE);
            }
        }
        return slopes;
    }

    private double merit(List<double[]> all) {
        double merit = 0;
        for (double[] terms : all) {
            merit += terms[Chain.INSERTION] + burnSize(terms);
            for (int term = 0; term < Chain.MISSES; term++) {
                merit += 0.5 * terms[term] * terms[term];
            }
            for (int ball = Chain.BALLS; ball < Chain.SLACKS; ball += 3) {
                merit -= barrier() * Math.log(Math.max(0, 1 - square(terms, ball)));
            }
            for (int slack = Chain.SLACKS; slack < Chain.INSERTION; slack++) {
                merit -= barrier() * Math.log(Math.max(0, terms[slack]));
            }
        }
        return merit;
    }

    /** Adds one leg's share of the merit's Gauss-Newton Hessian and of its negative gradient. */
    private void add(int first, double[] terms, double[][] slopes, BandedSystem hessian, double[] descent) {
        addScaled(descent, first, slopes[Chain.INSERTION], -1);
        for (int term = 0; term < Chain.MISSES; term++) {
            hessian.addOuter(first, slopes[term], 1);
            addScaled(descent, first, slopes[term], -terms[term]);
        }
        double size = burnSize(terms);
        addRound(
                first,
                terms,
                slopes,
                Chain.BURN,
                new Round(1 / size, -FLATNESS / (size * size * size)),
                hessian,
                descent);
        for (int ball = Chain.BALLS; ball < Chain.SLACKS; ball += 3) {
            double room = 1 - square(terms, ball);
            Round round = new Round(2 * barrier() / room, 4 * barrier() / (room * room));
            addRound(first, terms, slopes, ball, round, hessian, descent);
        }
        for (int slack = Chain.SLACKS; slack < Chain.INSERTION; slack++) {
            hessian.addOuter(first, slopes[slack], barrier() / (terms[slack] * terms[slack]));
            addScaled(descent, first, slopes[slack], barrier() / terms[slack]);
        }
    }

    /** A function of a vector v's length, whose gradient is a v and whose Hessian is a I + b v v'. */
    private record Round(double a, double b) {}

    private static void addRound(
            int first, double[] terms, double[][] slopes, int at, Round round, BandedSystem hessian, double[] descent) {
        double[] radial = new double[Chain.SPAN];
        for (int term = at; term < at + 3; term++) {
            hessian.addOuter(first, slopes[term], round.a);
            addScaled(radial, 0, slopes[term], terms[term]);
        }
        hessian.addOuter(first, radial, round.b);
        addScaled(descent, first, radial, -round.a);
    }

    private double barrier() {
        return 0.2 * softness;
    }

    private double burnSize(double[] terms) {
        return Math.sqrt(square(terms, Chain.BURN) + softness * softness);
    }

    private static double square(double[] terms, int at) {
        return terms[at] * terms[at] + terms[at + 1] * terms[at + 1] + terms[at + 2] * terms[at + 2];
    }

    private static void addScaled(double[] target, int first, double[] vector, double factor) {
        for (int part = Math.max(0, -first); part < Math.min(vector.length, target.length - first); part++) {
            target[first + part] += factor * vector[part];
        }
    }

    private static double[] sum(double[] one, double[] other) {
        double[] sum = one.clone();
        addScaled(sum, 0, other, 1);
        return sum;
    }
}
