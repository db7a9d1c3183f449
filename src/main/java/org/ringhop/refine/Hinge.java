package org.ringhop.refine;

/**
 * The price of one row in {@link ConeStep}, with its corner rounded off.
 *
 * @param value the row's, at the present step
 * @param duals holds at {@code index} the estimate, from -1 to 1, of the sign that the value will end with
 */
record Hinge(Row row, double value, double price, double[] duals, int index) {
    /** A dual goes at most this share of the way to its bound in one step. */
    static final double TO_BOUND = 0.99;

    /** Keeps a curvature from vanishing in rounding error. */
    static final double LEAST_BEND = 1e-13;

    static double fault(Row.Sense sense, double value, double rounding) {
        double size = Math.sqrt(value * value + rounding * rounding);
        return sense == Row.Sense.ZERO ? size : (size - value) / 2;
    }

    double slope(double rounding) {
        double sign = value / size(rounding);
        return price * (row.sense() == Row.Sense.ZERO ? sign : (sign - 1) / 2);
    }

    double curvature(double rounding) {
        return price * (row.sense() == Row.Sense.ZERO ? 1 : 0.5) * bend(rounding);
    }

    void updateDual(double rounding, double[] direction) {
        double dual = duals[index];
        double wanted = value / size(rounding) + bend(rounding) * row.change(direction);
        duals[index] = Math.max(dual - TO_BOUND * (1 + dual), Math.min(dual + TO_BOUND * (1 - dual), wanted));
    }

    private double bend(double rounding) {
        double size = size(rounding);
        return (1 - duals[index] * value / size + LEAST_BEND) / size;
    }

    private double size(double rounding) {
        return Math.sqrt(value * value + rounding * rounding);
    }
}
