package org.ringhop.reconstruct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringhop.encounter.Atmosphere;
import org.ringhop.encounter.DensityProfile;
import org.ringhop.io.encounter.DensityFile;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.NoAnswerException;

class AirFitTest {
    private static FlybyDensities profile(String name, double lowest, int rows, DensityProfile air) {
        return new FlybyDensities(
                name,
                IntStream.range(0, rows)
                        .mapToDouble(row -> lowest + 120.0 * row / rows)
                        .mapToObj(h -> new DensitySample(h, air.at(h)))
                        .toList(),
                OptionalDouble.empty());
    }

    @Test
    void trendGivesSaranisTable2() {
        TrendFit fit =
                TrendFit.of(DensityFile.read(Path.of("tours/densities/titan-1000km.csv"), Body.TITAN), 1000, 60.86);
        TrendFit.Line time = fit.time().orElseThrow();
        assertThat(fit.points()).hasSize(24);
        assertThat(fit.mean() * 1e10).isCloseTo(8.30, within(0.005));
        assertThat(fit.deviation() * 1e10).isCloseTo(1.64, within(0.005));
        assertThat(time.slope().value() * Epoch.DAY * 1e10).isCloseTo(-0.002536, within(0.5e-6));
        assertThat(time.intercept().value() * 1e10).isCloseTo(9.5362, within(0.5e-4));
        assertThat(fit.model().nominal().at(1000) * 1e10).isCloseTo(9.5362 - 0.002536 * 1066, within(0.001));
        assertThatThrownBy(() -> fit.modelAt(Epoch.parse("2030-01-01"))).isInstanceOf(NoAnswerException.class);
    }

    @Test
    void everyFlybyWeighsTheSame() {
        DensityProfile.Exponential air = new DensityProfile.Exponential(950, 2e-9, 58);
        AtmosphereFit fit = AtmosphereFit.of(
                List.of(profile("thick", 950, 2000, air.times(1.3)), profile("thin", 950, 200, air.times(1 / 1.3))),
                Interval.ALL);
        assertThat(fit.density().value()).isCloseTo(2e-9, withinPercentage(0.5));
        assertThat(fit.scaleHeight().value()).isCloseTo(58, withinPercentage(0.5));
        assertThat(fit.model().bounds()).isEmpty();
    }

    @Test
    void errorsHoldTheTruthAndBoundsHoldTheData() {
        Random random = new Random(5);
        DensityProfile.Exponential air = new DensityProfile.Exponential(950, 2e-9, 60);
        int held = 0;
        for (int trial = 0; trial < 300; trial++) {
            List<FlybyDensities> flybys = IntStream.range(0, 20)
                    .mapToObj(i -> profile("T" + i, 950 + 4 * i, 12, air.times(Math.exp(0.2 * random.nextGaussian()))))
                    .toList();
            AtmosphereFit fit = AtmosphereFit.of(flybys, Interval.ALL);
            held += Math.abs(fit.scaleHeight().value() - 60)
                            < fit.scaleHeight().sigma().orElseThrow()
                    ? 1
                    : 0;
            Atmosphere.Bounds bounds = fit.model().bounds().orElseThrow();
            assertThat(flybys.stream().flatMap(flyby -> flyby.samples().stream()))
                    .allMatch(s -> s.density() <= bounds.upper().at(s.altitude()) * (1 + 1e-12)
                            && s.density() >= bounds.lower().at(s.altitude()) * (1 - 1e-12));
        }
        assertThat(held / 300.0).isBetween(0.60, 0.76);
    }

    @Test
    void givesNoModelWhereTheDataHoldNone() {
        List<FlybyDensities> level = DensityFile.read(Path.of("tours/densities/titan-1000km.csv"), Body.TITAN);
        assertThatThrownBy(() -> AtmosphereFit.of(level, Interval.ALL)).hasMessageContaining("no scale height");
        FlybyDensities rising = new FlybyDensities(
                "up", List.of(new DensitySample(950, 1e-9), new DensitySample(1000, 2e-9)), OptionalDouble.empty());
        assertThatThrownBy(() -> AtmosphereFit.of(List.of(rising), Interval.ALL))
                .hasMessageContaining("do not fall");
        assertThatThrownBy(() -> new DensitySample(955, 20.46)).hasMessageContaining("power of ten");
    }
}
