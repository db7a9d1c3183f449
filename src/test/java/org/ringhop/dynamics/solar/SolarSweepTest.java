package org.ringhop.dynamics.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringhop.conic.SolarGeometry;
import org.ringhop.conic.SolarGeometry.Quadrant;
import org.ringhop.dynamics.Cases;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Progress;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.Workers;

class SolarSweepTest {
    private static final LastOrbit ORBIT = LastOrbit.underTheSun(Cases.EPHEMERIS, Limits.DEFAULT);
    private static final SolarGrid GRID = new SolarGrid(
            Cases.table7(900).epoch(),
            8.935 * Saturn.RADIUS,
            550 * Epoch.DAY,
            List.of(892 * Epoch.DAY, 957 * Epoch.DAY, 1300 * Epoch.DAY),
            24,
            List.of(OrbitPlane.FLAT));
    private static final SolarSweep SWEEP = sweep(2);

    private static SolarSweep sweep(int threads) {
        return SolarSweep.run(Cases.EPHEMERIS, Limits.DEFAULT, GRID, new Workers(threads, Progress.NONE));
    }

    @Test
    void theSignsOfTable1HoldInAllFourQuadrants() {
        for (SolarRow row : SWEEP.rows().subList(0, 3)) {
            for (int index : new int[] {3, 9, 15, 21}) {
                SolarSample sample = row.samples().get(index);
                Revolution change = sample.revolution().orElseThrow();
                double raises = sample.quadrant() == Quadrant.II || sample.quadrant() == Quadrant.IV ? 1 : -1;
                assertThat(sample.orientation()).isCloseTo(Math.PI / 4, within(1e-9));
                assertThat(raises * change.semiMajorAxisChange()).isPositive();
                assertThat(raises * change.periapsisChange()).isPositive();
                assertThat(raises * change.eccentricityChange()).isNegative();
                if (row == SWEEP.reference()) {
                    assertThat(raises * change.vInfinityChange().orElseThrow()).isNegative();
                }
            }
        }
    }

    @Test
    void sweptOrbitsLieWhereTheyAreSaidTo() {
        for (OrbitPlane.Tilt tilt : OrbitPlane.Tilt.values()) {
            Family family = new Family(ORBIT, GRID, new OrbitPlane(Math.toRadians(35), tilt), 200 * Epoch.DAY);
            for (double longitude = 0.3; longitude < 6.2; longitude += 0.7) {
                SolarSample sample = family.sample(longitude);
                SolarGeometry.Orientation flown = family.fly(longitude)
                        .apoapsis()
                        .orElseThrow()
                        .orientation()
                        .orElseThrow();
                assertThat(flown.quadrant()).isEqualTo(sample.quadrant());
                assertThat(flown.angle()).isCloseTo(sample.orientation(), within(1e-3));
                assertThat(Math.toDegrees(flown.inclination())).isCloseTo(35, within(1.0));
            }
        }
    }

    @Test
    void windowsAgreeWithAFineScan() {
        // At 892 days the one window is narrower than the grid's step; at 1300 days each has split in two.
        assertThat(SWEEP.rows()).extracting(row -> row.windows().size()).containsExactly(0, 1, 2, 4);
        for (SolarRow row : SWEEP.rows()) {
            Family family = new Family(ORBIT, GRID, row.plane(), row.period());
            for (int degrees = 0; degrees < 360; degrees++) {
                double longitude = Math.toRadians(degrees);
                double margin = row.windows().stream()
                        .mapToDouble(window -> window.longitudes().margin(longitude))
                        .max()
                        .orElse(-1);
                if (Math.abs(margin) > 3 * Family.ANGLE_TOLERANCE) {
                    assertThat(family.fly(longitude).fate()).isEqualTo(margin > 0 ? Fate.IMPACT : Fate.MISS);
                }
            }
        }
    }

    @Test
    void theShortestPeriodIsAboutThePapers900Days() {
        assertThat(SWEEP.shortest()).hasSize(2).allSatisfy(shortest -> {
            assertThat(shortest.period() / Epoch.DAY).isCloseTo(900, within(15.0));
            assertThat(shortest.orbit().fate()).isEqualTo(Fate.IMPACT);
            Family shorter = new Family(ORBIT, GRID, OrbitPlane.FLAT, shortest.period() - 0.3 * Epoch.DAY);
            assertThat(shorter.fly(shortest.orbit().longitude()).fate()).isEqualTo(Fate.MISS);
        });
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        SolarSweep alone = sweep(1);
        assertThat(alone.rows()).isEqualTo(SWEEP.rows());
        assertThat(alone.shortest()).isEqualTo(SWEEP.shortest());
    }
}
