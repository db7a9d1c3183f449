package org.ringhop.reconstruct;

import java.util.Arrays;
import java.util.List;
import org.ringhop.encounter.DensityModel;
import org.ringhop.encounter.Inertia;

/** Finds a moon's GM from its gravity gradient. At Titan and Enceladus, any drag is fitted with it and taken out. */
final class MassEstimator implements Estimator {
    static final double SIGNIFICANT = 4;

    /** Below this share of the most that the moon could give, the torque is mostly the error of the inertia tensor. */
    private static final double LEAST_SHARE = 0.02;

    /** Below this share, that error may still exceed the budget. */
    private static final double SMALL_SHARE = 0.15;

    /** Krening's Eq. 6 is averaged where the torque exceeds this share of its peak. */
    private static final double STRONG = 0.5;

    /** Wide enough that the GM which the case assumes has no say in the answer, km3/s2. */
    private static final Noisy ANY_GM = new Noisy(0, 1e6);

    private final Scene scene;
    private final Signal signal;
    private final Noisy gm;

    MassEstimator(Scene scene) {
        this.scene = scene;
        requireOffAxis(scene);
        GasSearch gas = search(scene);
        gm = gas.gm();
        if (!gm.exceedsSigmas(SIGNIFICANT)) {
            throw Messages.noGravity();
        }
        Series gravity = scene.gravity().times(gm.value());
        signal = Signal.of(
                scene,
                gas.regression(),
                gas.best(),
                gravity,
                gas.best().torque().plus(-1, gravity));
    }

    /** Fits GM, with gas where the moon has any. */
    static GasSearch search(Scene scene) {
        if (DensityModel.defaultFor(scene.flyby().moon()) != DensityModel.VACUUM) {
            return GasSearch.of(scene, ANY_GM);
        }
        TorqueFamily family = new GravityFamily(scene.gravity(), ANY_GM);
        Regression first = scene.regression();
        Regression learned = first.learnNoise(first.fit(family));
        return new GasSearch(learned, learned.fit(family), List.of());
    }

    /** Refuses a pass on which the moon stays on a principal axis, or a body that has no distinct axes. */
    static void requireOffAxis(Scene scene) {
        if (share(scene) < LEAST_SHARE) {
            throw Messages.onPrincipalAxis();
        }
    }

    /** Returns a warning if the moon stays near such an axis. */
    static List<String> nearAxis(Scene scene) {
        double share = share(scene);
        return share < SMALL_SHARE ? List.of(Messages.nearPrincipalAxis(share)) : List.of();
    }

    /** Returns the greatest gravity gradient of the pass, as a share of that in the worst attitude. */
    private static double share(Scene scene) {
        List<Inertia.PrincipalAxis> axes = scene.flyby().spacecraft().inertia().principalAxes();
        double spread = Math.max(
                axes.get(2).moment() - axes.get(0).moment(), 0.1 * axes.get(2).moment());
        double[] sizes = scene.gravity().norms();
        double greatest = Arrays.stream(sizes).max().orElseThrow();
        return greatest / (1.5 * spread / Math.pow(scene.closest().range(), 3));
    }

    @Override
    public List<String> warnings() {
        return nearAxis(scene);
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public Reconstruction.Finding fitted(ErrorBudget budget) {
        return new Reconstruction.Mass(gm.withBudget(signal.torqueError(Method.LEAST_SQUARES, budget)));
    }

    @Override
    public Reconstruction.Finding smoothed(Method method, TorqueGauge gauge, ErrorBudget budget) {
        Noisy found = gauge.assess(data -> new double[] {krening(gauge.torque(data))}, new double[] {gm.value()})
                .get(0);
        if (!found.exceedsSigmas(1)) {
            throw Messages.smoothedAway(method);
        }
        return new Reconstruction.Mass(found.withBudget(signal.torqueError(method, budget)));
    }

    /** Krening's Eq. 6, with its numerator and its denominator each summed over the strong part of the pass. */
    private double krening(Series torque) {
        Series perGm = signal.window().slice(scene.atBins(scene.gravity()));
        double[] sizes = perGm.norms();
        double strong = STRONG * sizes[Summit.indexOfGreatest(sizes)];
        double squares = 0;
        double along = 0;
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] > strong) {
                squares += torque.get(i).getNormSq();
                along += torque.get(i).dotProduct(perGm.get(i));
            }
        }
        return squares / along;
    }
}
