package org.ringhop.reconstruct;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ringhop.encounter.PassPoint;

/**
 * The papers' density: a smoothed torque over the torque of a unit density (Wang and Lee, Eq. 25). They use the axis
 * with the longest lever. Sarani uses the two best, each weighted by the inverse square of its fit's error.
 *
 * @param lever the torque of a unit density at each point
 * @param expected the density that least squares found there, which says only where to look
 */
record AxisDensity(TorqueGauge gauge, List<PassPoint> points, Series lever, double[] expected, int axes) {
    /** The peak is sought where the expected density exceeds this share of its own: smoothers stray at their ends. */
    private static final double NEAR_PEAK = 0.3;

    /** The scale height is fitted where it exceeds this share. */
    private static final double IN_AIR = 0.1;

    /** Returns the density at each point; then the peak, its time, and the inverse scale height of Sarani's Eq. 6. */
    double[] profileAndSummary(Series data) {
        int count = expected.length;
        int middle = Summit.indexOfGreatest(expected);
        double[] found = Arrays.copyOf(profile(data, middle), count + 3);
        int top = middle;
        SimpleRegression logs = new SimpleRegression();
        for (int i = 0; i < count; i++) {
            top = expected[i] > NEAR_PEAK * expected[middle] && found[i] > found[top] ? i : top;
            if (expected[i] > IN_AIR * expected[middle] && found[i] > 0) {
                logs.addData(points.get(i).altitude(), Math.log(found[i]));
            }
        }
        Summit peak = Summit.near(points.stream().mapToDouble(PassPoint::time).toArray(), found, top);
        found[count] = peak.value();
        found[count + 1] = peak.time();
        found[count + 2] = Double.isFinite(logs.getSlope()) ? -logs.getSlope() : 0;
        return found;
    }

    private double[] profile(Series data, int middle) {
        double[] atPeak = lever.get(middle).toArray();
        double[] sum = new double[expected.length];
        double[] weight = new double[expected.length];
        Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(axis -> -Math.abs(atPeak[axis])))
                .limit(axes)
                .forEachOrdered(axis -> {
                    TorqueGauge.Reading reading = gauge.read(data, axis);
                    double[] arm = lever.axis(axis);
                    for (int i = 0; i < sum.length; i++) {
                        sum[i] += arm[i] * reading.torque()[i] / reading.misfit();
                        weight[i] += arm[i] * arm[i] / reading.misfit();
                    }
                });
        Arrays.setAll(sum, i -> weight[i] > 0 ? sum[i] / weight[i] : 0);
        return sum;
    }
}
