package org.ringhop.reconstruct;

/**
 * A value with its one-sigma errors, all in the same unit.
 *
 * @param fitSigma the error that the telemetry's noise and the method's smoothing cause
 * @param budgetSigma the error from what is assumed about the spacecraft, as in Wang and Lee's Eq. 26
 */
public record Measurement(double value, double fitSigma, double budgetSigma) {
    /** Returns the whole error: the root sum of squares of its two parts. */
    public double sigma() {
        return Math.hypot(fitSigma, budgetSigma);
    }
}
