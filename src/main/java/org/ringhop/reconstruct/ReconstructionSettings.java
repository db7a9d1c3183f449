package org.ringhop.reconstruct;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How to reconstruct. What is left empty is chosen from the data.
 *
 * @param method if empty, least squares; or, where any smoothing is asked for, the paper's method that suits the data
 * @param smoother if empty, the one that the method's paper uses
 * @param degree of the polynomial; if empty, Wang and Lee's 12
 * @param cutoff of the Butterworth filter, Hz; if empty, from the width of the signal
 */
public record ReconstructionSettings(
        Optional<Method> method,
        Optional<Smoother> smoother,
        OptionalInt degree,
        OptionalDouble cutoff,
        ErrorBudget budget) {

    public static final ReconstructionSettings DEFAULT = new ReconstructionSettings(
            Optional.empty(), Optional.empty(), OptionalInt.empty(), OptionalDouble.empty(), ErrorBudget.CASSINI);

    /** The highest degree of a polynomial. */
    public static final int HIGHEST_DEGREE = 40;

    public ReconstructionSettings {
        if (degree.isPresent() && (degree.getAsInt() < 3 || degree.getAsInt() > HIGHEST_DEGREE)) {
            throw Messages.badDegree(degree.getAsInt(), HIGHEST_DEGREE);
        }
        if (degree.isPresent()) {
            smoother = implied(smoother, Smoother.POLYNOMIAL, "a degree");
        }
        if (cutoff.isPresent()) {
            smoother = implied(smoother, Smoother.BUTTERWORTH, "a cutoff");
        }
    }

    private static Optional<Smoother> implied(Optional<Smoother> named, Smoother needed, String what) {
        if (named.orElse(needed) != needed) {
            throw Messages.otherSmoother(what, needed);
        }
        return Optional.of(needed);
    }

    public ReconstructionSettings with(Method chosen) {
        return new ReconstructionSettings(Optional.of(chosen), smoother, degree, cutoff, budget);
    }

    public ReconstructionSettings with(Smoother chosen) {
        return new ReconstructionSettings(method, Optional.of(chosen), degree, cutoff, budget);
    }
}
