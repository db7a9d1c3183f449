package org.ringhop.reconstruct;

import java.util.Arrays;

/** Linear interpolation between rising times, which holds the end values outside them. */
final class Linear {
    private Linear() {}

    /** Returns the index that ends the interval in which a time lies, or the nearest such. */
    static int after(double[] times, double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(1, Math.min(times.length - 1, found >= 0 ? found : -found - 1));
    }

    static double at(double[] times, double[] values, double time) {
        int after = after(times, time);
        double share = Math.max(0, Math.min(1, (time - times[after - 1]) / (times[after] - times[after - 1])));
        return values[after - 1] + share * (values[after] - values[after - 1]);
    }

    static double[] at(double[] times, double[] values, double[] wanted) {
        return Arrays.stream(wanted).map(time -> at(times, values, time)).toArray();
    }

    static Series at(double[] times, Series values, double[] wanted) {
        return Series.ofAxes(
                at(times, values.axis(0), wanted),
                at(times, values.axis(1), wanted),
                at(times, values.axis(2), wanted));
    }
}
