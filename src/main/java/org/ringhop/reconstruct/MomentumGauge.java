package org.ringhop.reconstruct;

import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * The torque as the slope of the smoothed momentum (Wang and Lee, Eqs. 7 and 8).
 *
 * @param expected the momentum that the least-squares fit gives
 */
record MomentumGauge(Signal signal, Series measured, Series expected, Function<double[], Smoothed> smoother)
        implements TorqueGauge {

    static MomentumGauge of(Signal signal, Method method, Function<double[], Smoothed> smoother) {
        Series omitted = signal.scene().gyroscopic().times(method == Method.WHEEL_MOMENTUM ? 1 : 0);
        return new MomentumGauge(
                signal,
                signal.window().slice(signal.momentum().plus(-1, omitted)),
                signal.window().slice(signal.fitted().plus(-1, omitted)),
                smoother);
    }

    @Override
    public Series replica(SplittableRandom random) {
        return expected.plus(1, signal.window().slice(signal.noise().draw(random)));
    }

    @Override
    public Reading read(Series data, int axis) {
        double[] momentum = data.axis(axis);
        Smoothed smoothed = smoother.apply(momentum);
        return Reading.of(smoothed.slope(), momentum, smoothed);
    }
}
