package org.ringhop.search;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ringhop.tour.Starts.ENGINE;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Resonance;
import org.ringhop.conic.Tisserand;
import org.ringhop.conic.VInfinitySphere;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;
import org.ringhop.search.TisserandMap.Pocket;
import org.ringhop.tour.Starts;

class TisserandMapTest {
    private static final TisserandMap AT_B = TisserandMap.of(ENGINE, Starts.B, 9);

    private static List<Pocket> rows(TisserandMap map, String resonance) {
        return map.penultimate().stream()
                .filter(row -> row.resonance().toString().equals(resonance))
                .map(TisserandMap.Penultimate::pocket)
                .toList();
    }

    /** The paper's row, and then the range of crank from a separate implementation with a grid of 0.02 degrees. */
    @ParameterizedTest
    @CsvSource({
        "1:2, 62.30, 42.06, 41.82, 42.72",
        "3:7, 72.85, 66.72, 66.42, 68.12",
        "4:7, 52.75, 32.17, 32.12, 32.38",
        "4:9, 70.45, 57.52, 57.12, 58.46"
    })
    void listsTable5AtConditionB(String resonance, double tilt, double crank, double least, double greatest) {
        Pocket pocket = rows(AT_B, resonance).get(0);
        assertThat(toDegrees(pocket.crank().least())).isCloseTo(least, within(0.02));
        assertThat(toDegrees(pocket.crank().greatest())).isCloseTo(greatest, within(0.02));

        double own = AT_B.sphere().relativeInclination(new PumpCrank(pocket.pump(), Math.toRadians(crank)));
        assertThat(-toDegrees(own)).isCloseTo(tilt, within(0.12));
    }

    /** Every row of Table 5, with Titan on the ellipse of the paper's Table 3; a negative radius has it falling. */
    @ParameterizedTest
    @CsvSource({
        "5.490, 20.21, 1:2, 62.30, 142.0, 42.06",
        "5.490, 20.21, 3:7, 72.85, 151.1, 66.72",
        "5.490, 20.21, 4:7, 52.75, 136.0, 32.17",
        "5.490, 20.21, 4:9, 70.45, 148.6, 57.52",
        "5.490, -20.21, 1:2, 58.45, 142.0, 40.03",
        "5.490, -20.21, 3:7, 71.40, 151.1, 65.66",
        "5.490, -20.21, 4:9, 68.30, 148.6, 56.25",
        "5.490, 20.85, 1:2, 67.50, 144.4, 45.86",
        "5.490, 20.85, 2:3, 45.19, 132.0, 25.47",
        "5.490, 20.85, 3:5, 53.60, 135.9, 31.48",
        "5.490, 20.85, 4:7, 57.30, 138.0, 34.51",
        "5.490, 20.85, 4:9, 76.55, 151.8, 68.47",
        "5.490, 19.68, 3:7, 66.20, 148.5, 56.52",
        "5.490, 19.68, 4:9, 63.40, 146.3, 50.03",
        "5.490, 19.68, 5:11, 61.71, 145.0, 46.97",
        "5.889, 20.85, 3:5, 64.77, 137.8, 34.52",
        "5.889, 20.85, 4:7, 68.13, 139.8, 37.20"
    })
    void reproducesTable5OnThePapersTitan(
            double vInfinity, double radiusRs, String resonance, double tilt, double pump, double crank) {
        double axis = 1_221_215;
        double eccentricity = 0.0288;
        double radius = Math.min(Math.abs(radiusRs) * Saturn.RADIUS, axis * (1 + eccentricity));
        radius = radiusRs == 19.68 ? axis * (1 - eccentricity) : radius;
        double level = Math.sqrt(Saturn.GM * axis * (1 - eccentricity * eccentricity)) / radius;
        double climb = Math.sqrt(Math.max(0, Saturn.GM * (2 / radius - 1 / axis) - level * level));
        VInfinitySphere sphere = new VInfinitySphere(
                new State(
                        new Epoch(0),
                        new Vector3D(radius, 0, 0),
                        new Vector3D(Math.copySign(climb, radiusRs), level, 0)),
                vInfinity);
        double own = sphere.pumpFor(Resonance.parse(resonance).period(15.945 * Epoch.DAY))
                .orElseThrow();
        double ownTilt = -toDegrees(sphere.relativeInclination(new PumpCrank(own, Math.toRadians(crank))));
        assertThat(toDegrees(own)).isCloseTo(pump, within(0.05));
        assertThat(ownTilt).isCloseTo(tilt, within(0.12));
    }

    @Test
    void threeToFiveNeedsTitanFartherOutAndConditionAHasNothing() {
        assertThat(rows(AT_B, "3:5")).isEmpty();
        TisserandMap atApoapsis = TisserandMap.of(ENGINE, Starts.oneToOne("2010-06-25T06:00", 0), 9);
        assertThat(rows(atApoapsis, "3:5").get(0).crank().margin(Math.toRadians(31.48)))
                .isPositive();
        assertThat(TisserandMap.of(ENGINE, Starts.A, 9).pockets()).isEmpty();
    }

    @Test
    void contoursObeyTisserandsCriterion() {
        Tisserand criterion = new Tisserand(Orbit.aboutSaturn(AT_B.sphere().moon()));
        double radius = AT_B.sphere().moon().radius();
        assertThat(AT_B.contours()).hasSize(8);
        for (TisserandMap.Point point : AT_B.contours().get(4).points()) {
            double axis = Math.cbrt(Saturn.GM * Math.pow(point.period() / (2 * Math.PI), 2));
            double latus = 2 / (1 / point.vacantNode() + 1 / radius);
            assertThat(criterion.vInfinity(new Tisserand.Shape(axis, latus, Tisserand.Paths.ALIKE), Math.toRadians(40)))
                    .hasValueCloseTo(5.49, within(1e-6));
        }
    }

    @Test
    void onlyTheOvalOfSixtyDegreesReachesTheGapAsInFigure5() {
        assertThat(AT_B.ovals())
                .extracting(
                        oval -> oval.outline().stream().anyMatch(point -> point.vacantNode() > 2.347 * Saturn.RADIUS))
                .containsExactly(false, false, true);
    }
}
