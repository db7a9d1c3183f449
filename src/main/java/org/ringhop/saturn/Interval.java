package org.ringhop.saturn;

/** The numbers from {@code least} to {@code greatest}, both included. Either end may be infinite. */
public record Interval(double least, double greatest) {
    /** Every number. */
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        if (!(least <= greatest)) {
            throw Messages.backwardRange(least, greatest);
        }
    }

    public boolean contains(double value) {
        return least <= value && value <= greatest;
    }

    /** Returns the distance to the nearer end: positive inside, negative outside. */
    public double margin(double value) {
        return Math.min(value - least, greatest - value);
    }

    public double width() {
        return greatest - least;
    }

    public double middle() {
        return 0.5 * (least + greatest);
    }

    /** Returns the interval in another unit. The factor is positive. */
    public Interval times(double factor) {
        return new Interval(least * factor, greatest * factor);
    }
}
