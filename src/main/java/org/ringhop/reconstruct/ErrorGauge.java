package org.ringhop.reconstruct;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ringhop.encounter.Inertia;
import org.ringhop.encounter.Spacecraft;

/** The torque that explains the smoothed attitude control errors, through the wheel loop (Wang and Lee, Eqs. 13 to 18). */
final class ErrorGauge implements TorqueGauge {
    /** The errors must be within this factor of what the wheels' momentum says they should be. */
    private static final double AGREEMENT = 2;

    private static final double LEAST_NOISE = 1e-12;

    private final Signal signal;
    private final WheelLoop loop;
    private final Function<double[], Smoothed> smoother;
    private final Series measured;
    private final Series expected;
    private final Series others;
    private final Matrix3 noiseRoot;

    /** The second-order form of the loop; empty for the full one. */
    private final Optional<TransferFunction> shortForm;

    ErrorGauge(Signal signal, Method method, Function<double[], Smoothed> smoother) {
        this.signal = signal;
        this.smoother = smoother;
        Scene scene = signal.scene();
        Spacecraft spacecraft = scene.flyby().spacecraft();
        loop = new WheelLoop(spacecraft.wheelControl()).requireStable();
        shortForm = method == Method.TRANSFER_FULL
                ? Optional.empty()
                : Optional.of(method == Method.TRANSFER_SIMPLE ? loop.simple() : loop.reduced());
        Series rows = Series.of(scene.telemetry().size(), scene.telemetry().errorsBody()::get);
        measured = signal.window().slice(scene.bins().mean(rows));
        noiseRoot = Scatter.of(scene.telemetry().times(), rows, LEAST_NOISE).root();
        others = signal.window().slice(scene.atBins(signal.others()));
        double[] nodes = scene.bins().nodes();
        Series torque = signal.torque().plus(1, signal.others());
        Series drive = Series.of(
                nodes.length,
                node -> spacecraft.inertia().solve(torque.get(node)).negate());
        TransferFunction full = loop.full();
        IntFunction<double[]> response = axis -> full.respond(nodes, drive.axis(axis), loop.step());
        expected = signal.window()
                .slice(scene.atBins(Series.ofAxes(response.apply(0), response.apply(1), response.apply(2))));
        double gain = measured.dot(expected) / expected.dot(expected);
        if (!(gain > 1 / AGREEMENT && gain < AGREEMENT)) {
            throw Messages.errorsDisagree(gain);
        }
    }

    @Override
    public Series measured() {
        return measured;
    }

    @Override
    public Series replica(SplittableRandom random) {
        return expected.plus(1, Series.of(expected.size(), i -> {
            int rows = signal.scene().bins().rows(signal.window().from() + i);
            return noiseRoot.times(Noise.normal(random)).scalarMultiply(1 / Math.sqrt(rows));
        }));
    }

    /** The loops of the three axes are alike, so one row of the inertia tensor may be applied to the errors first. */
    @Override
    public Reading read(Series data, int axis) {
        Inertia inertia = signal.scene().flyby().spacecraft().inertia();
        double[] weighted =
                Series.of(data.size(), i -> inertia.times(data.get(i))).axis(axis);
        Smoothed error = smoother.apply(weighted);
        TransferFunction form = shortForm.orElseGet(loop::simple);
        double[] terms = form.denominator().getCoefficients();
        double[] rate = shortForm.isPresent()
                ? error.slope()
                : loop.filter().respond(signal.window().times(), error.slope(), loop.step());
        double[] torque = others.axis(axis);
        for (int i = 0; i < torque.length; i++) {
            double acceleration = error.curvature()[i] + terms[1] * rate[i] + terms[0] * error.value()[i];
            torque[i] = -acceleration / form.numerator().value(0) - torque[i];
        }
        return Reading.of(torque, weighted, error);
    }
}
