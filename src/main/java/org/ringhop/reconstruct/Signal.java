package org.ringhop.reconstruct;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.encounter.Control;
import org.ringhop.encounter.Thruster;

/**
 * The torque that a case asks about, as least squares found it. Every method starts from this: it shows that there is
 * a signal, where it lies, and how noisy the telemetry is.
 *
 * @param torque of the signal at each node, N m
 * @param others the rest of the model's torque at each node
 * @param baseline the constant and the steady drift in the momentum of each bin, N m s
 * @param noise at the size that the residuals showed
 */
record Signal(Scene scene, Series torque, Series others, Series baseline, Noise noise, Window window) {
    /** A spacecraft that turns faster than this on average, rad/s, is slewing. */
    private static final double SLEW = 1e-5;

    /** Residuals of this many times the expected noise, and this share of the signal, call for a warning. */
    private static final double MISFIT_SIGMAS = 3;

    private static final double MISFIT_SHARE = 0.03;

    static Signal of(Scene scene, Regression regression, Fit fit, Series torque, Series others) {
        return new Signal(
                scene,
                torque,
                others,
                regression.baseline(fit),
                regression.noise().times(fit.scale()),
                Window.of(scene.bins().times(), scene.atBins(torque).norms()));
    }

    /** Returns the measured momentum of each bin, less that of the other torques. */
    Series momentum() {
        return scene.momentum().plus(-1, scene.bins().accumulate(others));
    }

    /** Returns the momentum that the fit expects in each bin, with its baseline. */
    Series fitted() {
        return scene.bins().accumulate(torque).plus(1, baseline);
    }

    boolean slewing() {
        return window.slice(scene.rates()).mean().getNorm() > SLEW;
    }

    /** Returns the relative error with which wheels or thrusters measure a torque. */
    double torqueError(Method method, ErrorBudget budget) {
        boolean dynamic = method == Method.EULER || scene.telemetry().control() == Control.THRUSTERS || slewing();
        return dynamic ? budget.dynamicTorque() : budget.wheelTorque();
    }

    /** Returns how late the thrusters' counters may put an event, s: by up to a pulse. */
    double timingError() {
        return scene.telemetry().control() == Control.WHEELS
                ? 0
                : scene.flyby().spacecraft().thrusters().stream()
                        .mapToDouble(Thruster::meanPulse)
                        .max()
                        .orElse(0);
    }

    /** Returns the residuals in the window as a share of the signal, if they are far more than noise; else zero. */
    double misfit() {
        Series left = window.slice(momentum().plus(-1, fitted()));
        Series signal = window.slice(scene.bins().accumulate(torque));
        Noise.Source expected = scene.noise().total();
        double variance = 0;
        for (int bin = window.from(); bin < window.to(); bin++) {
            variance += expected.white().get(bin).trace()
                    + (window.to() - bin) * expected.walk().get(bin).trace();
        }
        double share = Math.sqrt(spread(left) / spread(signal));
        return spread(left) > MISFIT_SIGMAS * MISFIT_SIGMAS * variance && share > MISFIT_SHARE ? share : 0;
    }

    private static double spread(Series series) {
        return series.dot(series) - series.size() * series.mean().getNormSq();
    }

    /** Returns the fit itself, in every bin. */
    List<Reconstruction.Sample> samples() {
        return samples(
                scene.bins().times(),
                momentum().plus(-1, baseline),
                scene.bins().accumulate(torque),
                scene.atBins(torque));
    }

    /** Returns another estimate of the torque, in the window. */
    List<Reconstruction.Sample> samples(Series smoothed) {
        Series measured = window.slice(momentum());
        Series integral = smoothed.integral(window.times());
        Vector3D offset = measured.plus(-1, integral).mean();
        Series shifted = Series.of(window.size(), i -> measured.get(i).subtract(offset));
        return samples(window.times(), shifted, integral, smoothed);
    }

    private List<Reconstruction.Sample> samples(double[] times, Series measured, Series fitted, Series torques) {
        return IntStream.range(0, times.length)
                .mapToObj(i ->
                        new Reconstruction.Sample(scene.at(times[i]), measured.get(i), fitted.get(i), torques.get(i)))
                .toList();
    }
}
