package org.ringhop.encounter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.saturn.Body;

class DensityModelTest {
    private static final double[] ROW_E5 = {57.4, 10.4, 28.2, 9.7, 9.3};

    @Test
    void saranisModelGivesThePrintedDensitiesAndBounds() {
        Atmosphere air = Atmosphere.SARANI;
        Atmosphere.Bounds bounds = air.bounds().orElseThrow();
        double[][] printed = {{950, 17.20, 54.1, 43.4}, {1000, 7.56, 70.5, 45.7}, {1100, 1.46, 108.4, 49.9}};
        for (double[] row : printed) {
            double density = air.nominal().at(row[0]);
            assertThat(density * 1e10).isCloseTo(row[1], within(0.005));
            assertThat(100 * (bounds.upper().at(row[0]) / density - 1)).isCloseTo(row[2], within(0.06));
            assertThat(100 * (1 - bounds.lower().at(row[0]) / density)).isCloseTo(row[3], within(0.06));
        }
    }

    @Test
    void aTableIsIsothermalBetweenAndBeyondItsLevels() {
        DensityProfile table = new DensityProfile.Tabulated(List.of(
                new DensityProfile.Level(900, 16e-10),
                new DensityProfile.Level(1000, 4e-10),
                new DensityProfile.Level(1200, 1e-10)));
        Map.of(850.0, 32e-10, 950.0, 8e-10, 1000.0, 4e-10, 1100.0, 2e-10, 1300.0, 0.5e-10)
                .forEach((altitude, density) ->
                        assertThat(table.at(altitude)).isCloseTo(density, withinPercentage(1e-9)));
    }

    /**
     * The paper gives Enceladus' radius as 252.3 km, and that is rounded too. Some one radius that rounds to it must give
     * every entry to its printed digit. Row E5 is that of 98 W, one degree from the longitude in the paper's Table 1, and
     * row E3 is the mended one.
     */
    @Test
    void sourcesGiveWangAndLeesTable5ToThePrintedDigit() {
        Map<Integer, double[]> printed = Map.of(
                135, new double[] {17.6, 11.6, 0.4, 14.4, 12.7},
                98, ROW_E5,
                159, new double[] {13.3, 23.9, 18.5, 27.5, 12.2},
                147, new double[] {2.2, 18.1, 9.3, 21.4, 12.7});
        double least = 252.25;
        double greatest = 252.35;
        for (Map.Entry<Integer, double[]> row : printed.entrySet()) {
            double[] perRadius = offsets(row.getKey(), 1);
            for (int source = 0; source < perRadius.length; source++) {
                least = Math.max(least, (row.getValue()[source] - 0.05) / perRadius[source]);
                greatest = Math.min(greatest, (row.getValue()[source] + 0.05) / perRadius[source]);
            }
        }
        assertThat(least).isLessThan(greatest);
    }

    @Test
    void rowE5IsNearAtItsPrintedLongitude() {
        assertThat(offsets(97, Body.ENCELADUS.radius())).containsExactly(ROW_E5, within(0.8));
    }

    /** Returns each source's distance from the plane of a meridian. */
    private static double[] offsets(double westLongitude, double radius) {
        Vector3D across = GroundPoint.ofDegrees(0, westLongitude + 90).upFixed();
        return JetSource.KNOWN.stream()
                .mapToDouble(
                        source -> radius * Math.abs(source.place().upFixed().dotProduct(across)))
                .toArray();
    }

    @Test
    void aJetHasItsStrengthOneRadiusAboveItsVent() {
        JetSource cairo = JetSource.named(" cairo ");
        PassPoint above = Passes.sampled(Passes.over(Body.ENCELADUS, cairo.place(), 252, 8, 0), new Attitude.Ram(0))
                .at(0);
        assertThat(new JetPlume(List.of(new Jet(cairo, 3e-12, 0.3))).density(above))
                .isCloseTo(3e-12, withinPercentage(1e-4));
        assertThatThrownBy(() -> JetSource.named("Damascus")).hasMessageContaining("Damascus III");
    }

    @Test
    void theGaussianPlumeFallsByEachOfItsThreeFactors() {
        GaussianPlume plume = new GaussianPlume(GroundPoint.ofDegrees(-90, 0), 1e-10, Math.toRadians(12), 504.2);
        Encounter oneWidthOff = Passes.over(Body.ENCELADUS, GroundPoint.ofDegrees(-78, 10), 252.1, 8, 0);
        assertThat(plume.density(
                        Passes.sampled(oneWidthOff, new Attitude.Ram(0)).at(0)))
                .isCloseTo(1e-10 / 4 * Math.exp(-1.5), withinPercentage(1e-6));
    }
}
