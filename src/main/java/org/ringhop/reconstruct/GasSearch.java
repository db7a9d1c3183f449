package org.ringhop.reconstruct;

import java.util.List;
import java.util.stream.Stream;
import org.ringhop.saturn.Body;

/**
 * Every shape of gas that was fitted to a pass, beside a vacuum. Titan has air; any other moon may have jets.
 *
 * @param regression holds the noise that the residuals showed
 */
record GasSearch(Regression regression, Fit vacuum, List<Fit> fits) {
    /** Gas is found if it gains this much chi-square more than its further unknowns cost. */
    private static final double MARGIN = 3;

    /** Fits the shapes, learns the noise from the best one's residuals, and fits them again under that noise. */
    static GasSearch of(Scene scene, Noisy gm) {
        GasSearch first = under(scene.regression(), scene, gm);
        Regression learned = first.regression.learnNoise(first.best());
        return learned == first.regression ? first : under(learned, scene, gm);
    }

    private static GasSearch under(Regression regression, Scene scene, Noisy gm) {
        Fit vacuum = regression.fit(new GravityFamily(scene.gravity(), gm));
        List<Fit> fits = scene.flyby().moon() == Body.TITAN
                ? AirShape.fits(scene, regression, vacuum, gm)
                : plumes(regression, scene, vacuum, gm);
        return new GasSearch(regression, vacuum, fits);
    }

    private static List<Fit> plumes(Regression regression, Scene scene, Fit vacuum, Noisy gm) {
        List<Fit> vents = VentShape.fits(scene, regression, vacuum, gm);
        return Stream.concat(vents.stream(), new JetSearch(scene, regression, gm).fits(vacuum, vents).stream())
                .toList();
    }

    boolean found() {
        return !fits.isEmpty() && Fit.best(fits).score() < vacuum.score() - MARGIN;
    }

    /** Returns the best fit with gas if any was found, and else the vacuum. */
    Fit best() {
        return found() ? Fit.best(fits) : vacuum;
    }

    /** Returns the GM of the best fit, which is its last unknown. */
    Noisy gm() {
        return best().unknown(best().unknowns().length - 1);
    }
}
