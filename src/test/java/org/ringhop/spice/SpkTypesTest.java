package org.ringhop.spice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ringhop.spice.KernelBuilder.join;
import static org.ringhop.spice.KernelBuilder.of;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/** Each SPK type, in each byte order, against Hipparchus' polynomials. */
class SpkTypesTest {
    private static final NaifBody PROBE = new NaifBody(-7);

    @TempDir
    Path folder;

    private final Random random = new Random(3);

    static Stream<Arguments> chebyshev() {
        return cases(new int[][] {{2, 1}, {2, 8}, {2, 11}, {3, 6}, {3, 7}});
    }

    static Stream<Arguments> differences() {
        return cases(new int[][] {{1, 15}, {21, 20}, {21, 25}});
    }

    static Stream<Arguments> windows() {
        return cases(new int[][] {{9, 2}, {9, 5}, {9, 6}, {13, 2}, {13, 3}, {13, 4}});
    }

    private static Stream<Arguments> cases(int[][] rows) {
        return Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                .flatMap(order -> Arrays.stream(rows).map(row -> Arguments.of(order, row[0], row[1])));
    }

    @ParameterizedTest
    @MethodSource("chebyshev")
    void chebyshevRecordsGiveTheirSeries(ByteOrder order, int type, int terms) throws IOException {
        int components = type == 2 ? 3 : 6;
        PolynomialFunction[][] series = new PolynomialFunction[4][components];
        double[] data = {};
        for (int record = 0; record < 4; record++) {
            data = join(data, of(50 + 100 * record, 50));
            for (int component = 0; component < components; component++) {
                double[] coefficients = random.doubles(terms, -1, 1).toArray();
                data = join(data, coefficients);
                PolynomialFunction sum = constant(0);
                for (int k = 0; k < terms; k++) {
                    sum = sum.add(PolynomialsUtils.createChebyshevPolynomial(k).multiply(constant(coefficients[k])));
                }
                series[record][component] = sum;
            }
        }
        data = join(data, of(0, 100, 2 + components * terms, 4));
        compare(new KernelBuilder("SPK", order).add(0, 400, new int[] {-7, 699, 1, type}, data), 400, time -> {
            int record = (int) Math.min(3, time / 100);
            double x = (time - 50 - 100 * record) / 50;
            PolynomialFunction[] own = series[record];
            double[] six = new double[6];
            Arrays.setAll(
                    six,
                    i -> i < components
                            ? own[i].value(x)
                            : own[i - 3].polynomialDerivative().value(x) / 50);
            return six;
        });
    }

    @ParameterizedTest
    @MethodSource("differences")
    void differenceLinesIntegrateTheirNewtonPolynomial(ByteOrder order, int type, int size) throws IOException {
        int records = 205;
        int[] orders = {size - 1, 3, 7};
        PolynomialFunction[][] paths = new PolynomialFunction[records][3];
        double[] ends = new double[records];
        List<double[]> lines = new ArrayList<>();
        for (int record = 0; record < records; record++) {
            ends[record] = record + 1;
            double[] steps = random.doubles(size, 0.8, 1.5).toArray();
            Arrays.parallelPrefix(steps, Double::sum);
            double[] state = random.doubles(6, -1, 1).toArray();
            double[] table = random.doubles(3 * size, -1, 1).toArray();
            lines.add(join(of(ends[record]), steps, state, table, of(size, orders[0], orders[1], orders[2])));
            for (int axis = 0; axis < 3; axis++) {
                PolynomialFunction basis = constant(1);
                PolynomialFunction acceleration = constant(0);
                for (int j = 0; j < orders[axis]; j++) {
                    acceleration = acceleration.add(basis.multiply(constant(table[axis * size + j])));
                    basis = basis.multiply(
                            new PolynomialFunction((j == 0 ? 0 : steps[j - 1]) / steps[j], 1 / steps[j]));
                }
                paths[record][axis] = acceleration
                        .antiDerivative()
                        .antiDerivative()
                        .add(new PolynomialFunction(state[2 * axis], state[2 * axis + 1]));
            }
        }
        double[] trailer = type == 1 ? of(records) : of(size, records);
        double[] data = join(join(lines.toArray(double[][]::new)), ends, KernelBuilder.directory(ends, 2), trailer);
        compare(new KernelBuilder("SPK", order).add(0, records, new int[] {-7, 699, 1, type}, data), records, time -> {
            int record = (int) Math.max(0, Math.ceil(time) - 1);
            PolynomialFunction[] own = paths[record];
            double[] six = new double[6];
            Arrays.setAll(six, i -> (i < 3 ? own[i] : own[i - 3].polynomialDerivative()).value(time - ends[record]));
            return six;
        });
    }

    /** The samples are noise, so that a window which is off by one gives quite another answer. */
    @ParameterizedTest
    @MethodSource("windows")
    void samplesAreInterpolatedInTheRightWindow(ByteOrder order, int type, int window) throws IOException {
        List<State> states = new ArrayList<>();
        for (int i = 0; i <= 200; i++) {
            double time = i % 200 == 0 ? i : i + random.nextDouble(-0.3, 0.3);
            states.add(new State(new Epoch(time), noise(), noise()));
        }
        compare(new KernelBuilder("SPK", order).sampled(-7, 699, type, window, states), 200, time -> {
            State nearest = states.stream()
                    .min(Comparator.comparingDouble(
                            state -> Math.abs(state.epoch().tdbSeconds() - time)))
                    .orElseThrow();
            int before = (int) states.stream()
                    .filter(state -> state.epoch().tdbSeconds() < time)
                    .count();
            int first = Math.min(201 - window, (window % 2 == 0 ? before : states.indexOf(nearest)) - window / 2);
            HermiteInterpolator oracle = new HermiteInterpolator();
            for (State state : states.subList(Math.max(0, first), Math.max(0, first) + window)) {
                double[] r = state.position().toArray();
                double[] v = state.velocity().toArray();
                oracle.addSamplePoint(
                        state.epoch().tdbSeconds(), type == 9 ? new double[][] {join(r, v)} : new double[][] {r, v});
            }
            return type == 9 ? oracle.value(time) : join(oracle.derivatives(time, 1));
        });
    }

    @Test
    void eclipticAxesAreTurnedIntoTheIcrf() throws IOException {
        double[] data = {5, 5, 1, 0, 0, 0, 1000, 5, 0, 10, 8, 1};
        double tilt = Math.toRadians(23.439291111111);
        compare(KernelBuilder.spk().add(0, 10, new int[] {-7, 699, 17, 2}, data), 10, time -> {
            double z = 995 + time;
            return of(1, -z * Math.sin(tilt), z * Math.cos(tilt), 0, -Math.sin(tilt), Math.cos(tilt));
        });
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the hole would take 5 GB of disk")
    void aSegmentMayLieAcrossTheFiveGigabyteMark() throws IOException {
        List<State> line = Stream.iterate(0.0, t -> t <= 100, t -> t + 1)
                .map(t -> new State(new Epoch(t), new Vector3D(t, 2 * t, 7), new Vector3D(1, 2, 0)))
                .toList();
        Path file = KernelBuilder.spk()
                .sampled(-7, 699, 13, 4, line)
                .writeAfterHole(folder.resolve("large.bsp"), 5 * 1024 * 1024 - 5);
        compare(file, 100, time -> of(time, 2 * time, 7, 1, 2, 0));
    }

    private void compare(KernelBuilder kernel, double end, DoubleFunction<double[]> expected) throws IOException {
        compare(kernel.write(folder.resolve("probe.bsp")), end, expected);
    }

    private void compare(Path file, double end, DoubleFunction<double[]> expected) {
        var states = SpiceEphemeris.withKernels(List.of(file)).states(PROBE);
        for (double time : join(of(0, end, end / 2), random.doubles(100, 0, end).toArray())) {
            State state = states.apply(new Epoch(time));
            assertThat(join(state.position().toArray(), state.velocity().toArray()))
                    .as("at %s", time)
                    .containsExactly(expected.apply(time), within(1e-9));
        }
    }

    private Vector3D noise() {
        return new Vector3D(random.doubles(3, -1, 1).toArray());
    }

    private static PolynomialFunction constant(double value) {
        return new PolynomialFunction(value);
    }
}
