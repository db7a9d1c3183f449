package org.ringhop.reconstruct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.ringhop.encounter.Attitude;
import org.ringhop.encounter.GroundPoint;
import org.ringhop.encounter.Jet;
import org.ringhop.encounter.JetPlume;
import org.ringhop.encounter.JetSource;
import org.ringhop.encounter.Pass;
import org.ringhop.encounter.Passes;
import org.ringhop.encounter.Sampling;
import org.ringhop.io.encounter.DensityFile;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.NoAnswerException;

class PlumeFitTest {
    private static final List<PlumeSample> TABLE_7 =
            DensityFile.readPlume(Path.of("tours/densities/enceladus-peaks.csv"));

    private static final JetPlume TRUTH = new JetPlume(List.of(
            new Jet(JetSource.named("Alexandria"), 2e-12, Math.toRadians(25)),
            new Jet(JetSource.named("Cairo"), 10.3e-12, Math.toRadians(12)),
            new Jet(JetSource.named("Damascus III"), 8.5e-12, Math.toRadians(30))));

    private static List<PlumeSample> passes(double noise, long seed) {
        Random random = new Random(seed);
        List<PlumeSample> samples = new ArrayList<>();
        for (int heading = 0; heading < 180; heading += 60) {
            Pass pass = Passes.over(Body.ENCELADUS, GroundPoint.ofDegrees(-84, 150), 60 + heading / 3.0, 7, heading)
                    .pass(new Attitude.Ram(0), new Sampling(new Interval(-30, 30), 1));
            samples.addAll(PlumeSample.of(new FlybyDensities(
                    "E" + heading,
                    pass.points().stream()
                            .map(point -> new DensitySample(
                                    point.altitude(),
                                    TRUTH.density(point) + noise * random.nextGaussian(),
                                    noise,
                                    Optional.empty(),
                                    OptionalDouble.of(
                                            point.ground().orElseThrow().latitude()),
                                    OptionalDouble.of(
                                            point.ground().orElseThrow().westLongitude())))
                            .toList(),
                    OptionalDouble.empty())));
        }
        return samples;
    }

    @Test
    void sharedStrengthIsWangAndLeesEquation34() {
        JetPlume unit = new JetPlume(JetSource.KNOWN.stream()
                .map(source -> new Jet(source, 1, Jet.USUAL_WIDTH))
                .toList());
        assertThat(TABLE_7.stream().mapToDouble(sample -> sample.from(unit)).toArray())
                .containsExactly(new double[] {0.683, 1.131, 3.723, 4.152}, within(0.0005));
        assertThat(PlumeFit.sharedStrength(TABLE_7, JetSource.KNOWN, Jet.USUAL_WIDTH)
                        .jets())
                .hasSize(3)
                .allSatisfy(jet -> assertThat(jet.strength().value()).isCloseTo(8.41e-12, within(0.005e-12)));
    }

    @Test
    void findsEachJetAndLeavesOutTheAbsent() {
        PlumeFit fit = PlumeFit.strengthsAndWidths(passes(0, 1), JetSource.KNOWN);
        for (Jet found : fit.model().jets()) {
            Optional<Jet> truth = TRUTH.jets().stream()
                    .filter(jet -> jet.source().equals(found.source()))
                    .findFirst();
            assertThat(found.strength()).isCloseTo(truth.map(Jet::strength).orElse(0.0), within(1e-15));
            truth.ifPresent(jet -> assertThat(found.width()).isCloseTo(jet.width(), within(1e-4)));
        }
    }

    @Test
    void aSmoothProfileKeepsItsStatedError() {
        List<PlumeSample> smooth = passes(0, 1).stream()
                .map(sample -> new PlumeSample(sample.flyby(), sample.density(), 3e-13, sample.offsets()))
                .toList();
        ToDoubleFunction<List<PlumeSample>> sigma = samples -> PlumeFit.strengthsAndWidths(
                        samples, TRUTH.jets().stream().map(Jet::source).toList())
                .jets()
                .get(1)
                .strength()
                .sigma()
                .orElseThrow();
        assertThat(sigma.applyAsDouble(smooth)).isGreaterThan(0.7 * sigma.applyAsDouble(passes(3e-13, 1)));
    }

    @Test
    void errorsMatchTheSpreadOfNoisyFits() {
        List<JetSource> sources = TRUTH.jets().stream().map(Jet::source).toList();
        double squares = 0;
        for (int seed = 0; seed < 15; seed++) {
            List<PlumeFit.FittedJet> jets =
                    PlumeFit.strengthsAndWidths(passes(3e-13, seed), sources).jets();
            for (int jet = 0; jet < jets.size(); jet++) {
                Fitted strength = jets.get(jet).strength();
                Fitted width = jets.get(jet).width();
                squares += Math.pow(
                                (strength.value() - TRUTH.jets().get(jet).strength())
                                        / strength.sigma().orElseThrow(),
                                2)
                        + Math.pow(
                                (width.value() - TRUTH.jets().get(jet).width())
                                        / width.sigma().orElseThrow(),
                                2);
            }
        }
        assertThat(Math.sqrt(squares / 90)).isBetween(0.7, 1.3);
    }

    @Test
    void fourPeaksCannotGiveSixUnknowns() {
        assertThatThrownBy(() -> PlumeFit.strengthsAndWidths(TABLE_7, JetSource.KNOWN))
                .isInstanceOf(NoAnswerException.class);
    }
}
