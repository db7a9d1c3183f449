package org.ringhop.refine;

import org.hipparchus.distribution.continuous.BetaDistribution;
import org.ringhop.saturn.Interval;

/** The share of a Monte Carlo run's samples in which something happened. */
public record Probability(int count, int samples) {
    private static final double TAIL = 0.025;

    public double value() {
        return (double) count / samples;
    }

    /** Returns Clopper and Pearson's 95% interval, which holds for counts of none and of all too. */
    public Interval interval() {
        return new Interval(least(count), 1 - least(samples - count));
    }

    private double least(int seen) {
        return seen == 0 ? 0 : new BetaDistribution(seen, samples - seen + 1).inverseCumulativeProbability(TAIL);
    }
}
