package org.ringhop.dynamics.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.conic.SolarGeometry;
import org.ringhop.dynamics.Cases;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Saturn;

class LastOrbitTest {
    private static final LastOrbit ORBIT = LastOrbit.underTheSun(Cases.EPHEMERIS, Limits.DEFAULT);

    private record Row(double days, double burn, double periapsis, double orientation) {}

    @Test
    void table7OfYamEtAl() {
        for (Row row : List.of(
                new Row(478, 0, 6.1981, 46.0),
                new Row(478, 135, 1.0341, 46.0),
                new Row(558, 0, 5.2826, 45.1),
                new Row(558, 105, 1.0610, 45.1),
                new Row(877, 0, 1.1439, 40.3),
                new Row(877, 10, 0.8258, 40.3),
                new Row(957, 0, 0.4293, 39.0))) {
            Descent descent = ORBIT.fly(Cases.table7(row.days()), new Vector3D(-row.burn() / 1000, 0, 0));
            SolarGeometry.Orientation lie =
                    descent.apoapsis().orElseThrow().orientation().orElseThrow();
            assertThat(descent.periapsis().orElseThrow() / Saturn.RADIUS).isCloseTo(row.periapsis(), within(0.01));
            assertThat(Math.toDegrees(lie.angle())).isCloseTo(row.orientation(), within(0.3));
            assertThat(lie.quadrant()).isEqualTo(SolarGeometry.Quadrant.III);
            assertThat(Math.toDegrees(lie.inclination())).isCloseTo(20.7, within(0.6));
            assertThat(descent.fate()).isEqualTo(row.periapsis() < 1 ? Fate.IMPACT : Fate.MISS);
        }
    }

    @Test
    void theRingsAreCrossedAsThePaperSays() {
        assertThat(ORBIT.fly(Cases.table7(957)).crossesRings()).isFalse();
        Descent unburnt = ORBIT.fly(Cases.table7(877));
        assertThat(unburnt.crossesRings()).isTrue();
        Descent clear = ORBIT.clearBurn(unburnt).orElseThrow();
        assertThat(clear.fate()).isEqualTo(Fate.IMPACT);
        assertThat(clear.deltaV())
                .isBetween(ORBIT.leastBurn(unburnt).orElseThrow().deltaV(), 0.010);
    }

    @Test
    void noSmallerBurnInAnyDirectionImpacts() {
        Random random = new Random(5);
        for (double days : new double[] {100, 478, 877, 1400}) {
            Descent unburnt = ORBIT.fly(Cases.table7(days));
            Descent least = ORBIT.leastBurn(unburnt).orElseThrow();
            assertThat(unburnt.fate()).isEqualTo(Fate.MISS);
            assertThat(least.fate()).isEqualTo(Fate.IMPACT);
            for (int trial = 0; trial < 100; trial++) {
                Vector3D aside = new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
                Vector3D direction =
                        least.burnVnb().normalize().add(0.002 * trial, aside).normalize();
                Vector3D smaller = direction.scalarMultiply(0.999 * least.deltaV());
                assertThat(ORBIT.descend(unburnt.up(), smaller).fate()).isEqualTo(Fate.MISS);
            }
        }
    }

    @Test
    void anEscapeHasNoPeriapsisAndNoBurn() {
        Descent gone = ORBIT.fly(Cases.table7(20_000));
        assertThat(gone.fate()).isEqualTo(Fate.ESCAPE);
        assertThat(gone.periapsis()).isEmpty();
        assertThat(ORBIT.leastBurn(gone)).isEmpty();
    }
}
