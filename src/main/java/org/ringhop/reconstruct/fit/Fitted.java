package org.ringhop.reconstruct.fit;

import java.util.OptionalDouble;

/**
 * A fitted value.
 *
 * @param sigma its one-sigma error, from the scatter about the fit; empty where the data are too few to show one
 */
public record Fitted(double value, OptionalDouble sigma) {
    static Fitted of(double value, double sigma) {
        return new Fitted(value, Double.isFinite(sigma) ? OptionalDouble.of(sigma) : OptionalDouble.empty());
    }

    static Fitted alone(double value) {
        return new Fitted(value, OptionalDouble.empty());
    }

    /** Returns the same value in another unit. The factor is positive. */
    public Fitted times(double factor) {
        return new Fitted(
                value * factor, sigma.stream().map(each -> each * factor).findFirst());
    }
}
