package org.ringhop.reconstruct.fit;

import java.util.List;
import org.ringhop.encounter.Jet;
import org.ringhop.encounter.JetPlume;
import org.ringhop.encounter.JetSource;
import org.ringhop.saturn.Interval;

/**
 * Jets fitted to densities by least squares. The errors come from the scatter about the fit, or from the samples' own
 * if those are greater. They leave out any error of scale that all the densities share.
 *
 * @param samples in the order given; {@code sample.from(model())} is the fitted density of each
 */
public record PlumeFit(List<PlumeSample> samples, List<FittedJet> jets) {
    /** The widths that a fit may give or hold, rad. */
    public static final Interval WIDTHS = new Interval(Math.toRadians(1), Math.toRadians(90));

    public PlumeFit {
        samples = List.copyOf(samples);
        jets = List.copyOf(jets);
    }

    /** Fits one strength for all the sources, at a width that is held, rad (Wang and Lee, Eq. 34). */
    public static PlumeFit sharedStrength(List<PlumeSample> samples, List<JetSource> sources, double width) {
        return new JetFitter(samples, sources).sharedStrength(checked(width));
    }

    /** Fits a strength for each source, at a width that is held, rad. */
    public static PlumeFit strengths(List<PlumeSample> samples, List<JetSource> sources, double width) {
        return new JetFitter(samples, sources).strengths(checked(width));
    }

    /** Fits a strength and a width for each source, as Lee et al. (2010) do. */
    public static PlumeFit strengthsAndWidths(List<PlumeSample> samples, List<JetSource> sources) {
        return new JetFitter(samples, sources).strengthsAndWidths();
    }

    private static double checked(double width) {
        if (!WIDTHS.contains(width)) {
            throw Messages.badWidth(width);
        }
        return width;
    }

    public JetPlume model() {
        return new JetPlume(jets.stream()
                .map(jet -> new Jet(
                        jet.source(), jet.strength().value(), jet.width().value()))
                .toList());
    }

    /** Returns the root mean square of the densities less the model's, kg/m3. */
    public double rmsResidual() {
        JetPlume model = model();
        return Math.sqrt(samples.stream()
                .mapToDouble(sample -> Math.pow(sample.density() - sample.from(model), 2))
                .average()
                .orElse(0));
    }

    /** Returns {@link #rmsResidual} over the root mean square of the densities themselves. */
    public double unexplained() {
        return rmsResidual()
                / Math.sqrt(samples.stream()
                        .mapToDouble(sample -> sample.density() * sample.density())
                        .average()
                        .orElseThrow());
    }

    /**
     * One jet. A value that was held, or that lies at the end of its range, has no sigma.
     *
     * @param strength kg/m3
     * @param width rad
     */
    public record FittedJet(JetSource source, Fitted strength, Fitted width) {}
}
