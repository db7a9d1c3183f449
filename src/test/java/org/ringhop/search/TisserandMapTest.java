package org.ringhop.search;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ringhop.tour.Starts.ENGINE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Tisserand;
import org.ringhop.saturn.Saturn;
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
        "1:2, 62.30, 142.0, 42.06, 41.82, 42.72",
        "3:7, 72.85, 151.1, 66.72, 66.42, 68.12",
        "4:7, 52.75, 136.0, 32.17, 32.12, 32.38",
        "4:9, 70.45, 148.6, 57.52, 57.12, 58.46"
    })
    void listsTable5AtConditionB(
            String resonance, double tilt, double pump, double crank, double least, double greatest) {
        Pocket pocket = rows(AT_B, resonance).get(0);
        assertThat(toDegrees(pocket.crank().least())).isCloseTo(least, within(0.02));
        assertThat(toDegrees(pocket.crank().greatest())).isCloseTo(greatest, within(0.02));
        // The paper prints its pump angles to a tenth of a degree.
        assertThat(toDegrees(pocket.pump())).isCloseTo(pump, within(0.1));
        double own = AT_B.sphere().relativeInclination(new PumpCrank(pocket.pump(), Math.toRadians(crank)));
        assertThat(-toDegrees(own)).isCloseTo(tilt, within(0.12));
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
