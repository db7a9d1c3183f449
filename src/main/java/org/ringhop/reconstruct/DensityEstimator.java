package org.ringhop.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ringhop.encounter.PassPoint;
import org.ringhop.saturn.Body;

/** Finds the density along a pass, with the gravity gradient taken out. */
final class DensityEstimator implements Estimator {
    /** Within this sine of the minimum-torque attitude, the lever arm is mostly the error of the pressure offset. */
    private static final double LEAST_LEVER_SHARE = 0.05;

    /** The inertia tensor, and so the gravity gradient, is taken to be known to this share. */
    private static final double GRAVITY_ERROR = 0.01;

    private static final double SIGNIFICANT = 3;
    private static final double REVERSED_GAIN = 50;
    private static final double LARGE_TURN = Math.toRadians(5);

    private final Scene scene;
    private final Signal signal;
    private final DensityCurve curve;
    private final Noisy peak;
    private final Noisy peakTime;
    private final Optional<Noisy> inverseHeight;
    private final double turn;

    DensityEstimator(Scene scene) {
        this.scene = scene;
        boolean air = scene.flyby().moon() == Body.TITAN;
        if (air || scene.points().stream().allMatch(point -> scene.leverShare(point) < LEAST_LEVER_SHARE)) {
            requireLever(scene.closest());
        }
        Noisy gm = new Noisy(scene.flyby().gm(), GRAVITY_ERROR * scene.flyby().gm());
        requireForwardDrag(gm);
        GasSearch gas = GasSearch.of(scene, gm);
        if (!gas.found()) {
            requireLever(scene.closest());
            throw Messages.noDrag();
        }
        Fit best = gas.best();
        DragFamily family = (DragFamily) best.family();
        curve = new DensityCurve(scene, gas.fits());
        Series drag = family.lever(best.unknowns()).times(curve.atNodes());
        signal = Signal.of(
                scene,
                gas.regression(),
                best,
                drag,
                scene.gravity().times(gas.gm().value()));
        peakTime = curve.peakTime(signal.window().width());
        requireLever(scene.at(peakTime.value()));
        peak = curve.at(scene.at(peakTime.value()));
        if (!peak.exceedsSigmas(SIGNIFICANT)) {
            throw Messages.peakInNoise();
        }
        turn = family.turn(best.unknowns()).getNorm();
        inverseHeight = air ? Optional.of(inverseHeight(gas)) : Optional.empty();
    }

    private void requireLever(PassPoint point) {
        if (scene.leverShare(point) < LEAST_LEVER_SHARE) {
            throw Messages.minimumTorque(point.time(), Math.asin(scene.leverShare(point)));
        }
    }

    /** Refuses a pass whose clearest signal would need a negative density. */
    private void requireForwardDrag(Noisy gm) {
        Regression regression = scene.regression();
        Fit vacuum = regression.fit(new GravityFamily(scene.gravity(), gm));
        new JetSearch(scene, regression, gm)
                .matches(vacuum)
                .max(Comparator.comparingDouble(JetSearch.Match::gain))
                .filter(match -> match.bump().density() < 0 && match.gain() > REVERSED_GAIN * vacuum.scale())
                .ifPresent(match -> {
                    throw Messages.reversedDrag();
                });
    }

    /** The scale height is that of the plain atmosphere. Its sigma holds how far any ripples would move it. */
    private static Noisy inverseHeight(GasSearch gas) {
        Fit plain = gas.fits().get(0);
        Noisy inverse = plain.unknown(AirShape.INVERSE_SCALE_HEIGHT);
        if (gas.best().score() > plain.score() - DensityCurve.PLAIN_CREDIT) {
            return inverse;
        }
        Noisy loose = gas.regression()
                .learnNoise(plain)
                .fit(plain.family(), plain.unknowns())
                .unknown(AirShape.INVERSE_SCALE_HEIGHT);
        double shift = loose.value() - gas.best().unknowns()[AirShape.INVERSE_SCALE_HEIGHT];
        return new Noisy(loose.value(), Math.hypot(loose.sigma(), shift));
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public List<String> warnings() {
        return turn > LARGE_TURN ? List.of(Messages.turnedDrag(turn)) : List.of();
    }

    /**
     * In the tails, a fitted shape is more certain than the data are. So no sigma of the profile is less than the
     * density that would give one sigma of momentum over the peak's duration.
     */
    @Override
    public Reconstruction.Finding fitted(ErrorBudget budget) {
        double error = signal.torqueError(Method.LEAST_SQUARES, budget);
        double peakLever = lever(scene.at(peakTime.value()));
        List<Measurement> profile = new ArrayList<>();
        for (double time : scene.bins().times()) {
            PassPoint point = scene.at(time);
            Noisy density = curve.at(point);
            double sigma = Math.max(density.sigma(), peak.sigma() * peakLever / lever(point));
            profile.add(withBudget(new Noisy(density.value(), sigma), point, error, budget));
        }
        return density(peak, peakTime, inverseHeight, profile, error, budget);
    }

    /** Returns the size of the drag torque for a unit density, but for a constant factor. */
    private double lever(PassPoint point) {
        return Math.max(LEAST_LEVER_SHARE / 10, scene.leverShare(point)) * point.speed() * point.speed();
    }

    @Override
    public Reconstruction.Finding smoothed(Method method, TorqueGauge gauge, ErrorBudget budget) {
        double[] times = signal.window().times();
        List<PassPoint> points = Arrays.stream(times).mapToObj(scene::at).toList();
        double[] expected = points.stream().mapToDouble(curve::value).toArray();
        AxisDensity reader = new AxisDensity(
                gauge,
                points,
                signal.window().slice(scene.atBins(scene.drag())),
                expected,
                method == Method.SARANI ? 2 : 1);
        double[] truth = DoubleStream.concat(
                        Arrays.stream(expected),
                        DoubleStream.of(
                                peak.value(),
                                peakTime.value(),
                                inverseHeight.map(Noisy::value).orElse(0.0)))
                .toArray();
        List<Noisy> found = gauge.assess(reader::profileAndSummary, truth);
        int count = times.length;
        if (!found.get(count).exceedsSigmas(1)) {
            throw Messages.smoothedAway(method);
        }
        double error = signal.torqueError(method, budget);
        List<Measurement> profile = IntStream.range(0, count)
                .mapToObj(i -> withBudget(found.get(i), points.get(i), error, budget))
                .toList();
        Optional<Noisy> slope = inverseHeight.map(known -> found.get(count + 2));
        // Each smoother is placed by the fitted peak, and the replicas leave out the error of that time.
        Noisy time = new Noisy(
                found.get(count + 1).value(), Math.max(found.get(count + 1).sigma(), peakTime.sigma()));
        return density(found.get(count), time, slope, profile, error, budget);
    }

    /** An error of scale, which is all that the budget holds, leaves the scale height as it is. */
    private Reconstruction.Density density(
            Noisy top, Noisy time, Optional<Noisy> slope, List<Measurement> profile, double error, ErrorBudget budget) {
        return new Reconstruction.Density(
                withBudget(top, scene.at(time.value()), error, budget),
                new Measurement(time.value(), time.sigma(), signal.timingError()),
                slope.filter(inverse -> inverse.exceedsSigmas(SIGNIFICANT))
                        .map(inverse -> new Measurement(
                                1 / inverse.value(), inverse.sigma() / (inverse.value() * inverse.value()), 0)),
                profile);
    }

    private Measurement withBudget(Noisy density, PassPoint point, double torqueError, ErrorBudget budget) {
        double share = Math.max(LEAST_LEVER_SHARE / 10, scene.leverShare(point));
        return density.withBudget(budget.ofDensity(torqueError, share));
    }
}
