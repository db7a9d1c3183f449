package org.ringhop.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

class LambertTest {
    private final Random random = new Random(2);

    private static List<Lambert.Solution> flown(Vector3D from, Vector3D to, Vector3D normal, double seconds) {
        List<Lambert.Solution> solutions = new Lambert(from, to, normal, Saturn.GM).solveUpTo(seconds, 50);
        assertThat(solutions.size() % 2).as("one direct solution, and pairs").isEqualTo(1);
        for (Lambert.Solution solution : solutions) {
            Orbit orbit = Orbit.aboutSaturn(new State(new Epoch(0), from, solution.departure()));
            State end = orbit.after(seconds);
            assertThat(end.position().distance(to)).isLessThan(0.01);
            assertThat(end.velocity().distance(solution.arrival())).isLessThan(1e-6);
            assertThat(orbit.state().momentum().dotProduct(normal)).isPositive();
            assertThat((int) (seconds / orbit.period())).isEqualTo(solution.revolutions());
        }
        return solutions;
    }

    @Test
    void everySolutionMeetsItsTarget() {
        int count = 0;
        for (int i = 0; i < 3000; i++) {
            count += flown(
                            Randoms.state(random, 1).position(),
                            Randoms.state(random, 1).position(),
                            Randoms.direction(random),
                            Math.pow(10, random.nextDouble(4.5, 7.3)))
                    .size();
        }
        assertThat(count).isGreaterThan(6000);
    }

    @Test
    void theOrbitThatMadeTheProblemIsAmongTheSolutions() {
        for (int i = 0; i < 2000; i++) {
            Orbit orbit = Orbit.aboutSaturn(Randoms.state(random, random.nextDouble(0.4, 0.9)));
            State start = orbit.state();
            double seconds = orbit.period() * random.nextDouble(0.05, 8);
            assertThat(new Lambert(start.position(), orbit.after(seconds).position(), start.momentum(), Saturn.GM)
                            .solveUpTo(seconds, 8))
                    .anyMatch(solution -> solution.departure().distance(start.velocity()) < 1e-6);
        }
    }

    @Test
    void halfATurnIsHohmannsTransferInThePlaneAskedFor() {
        double seconds = Math.PI * Math.sqrt(Math.pow(8e5, 3) / Saturn.GM);
        Vector3D normal = new Vector3D(0, -0.6, 0.8);
        Vector3D departure = flown(new Vector3D(4e5, 0, 0), new Vector3D(-12e5, 0, 0), normal, seconds)
                .get(0)
                .departure();
        double speed = Math.sqrt(Saturn.GM * (2 / 4e5 - 1 / 8e5));
        assertThat(departure.distance(new Vector3D(0, 0.8 * speed, 0.6 * speed)))
                .isCloseTo(0, within(1e-10));
    }

    @Test
    void transfersAtAndNearHalfATurnMeetTheirTargets() {
        for (int i = 0; i < 1000; i++) {
            Vector3D from = Randoms.state(random, 1).position();
            Vector3D aside = from.orthogonal();
            Vector3D to = new Vector3D(-random.nextDouble(0.3, 3), from, Math.pow(10, random.nextInt(-12, 3)), aside);
            flown(from, to, from.crossProduct(aside).scalarMultiply(i % 2 == 0 ? 1 : -1), random.nextDouble(1e5, 1e7));
        }
    }

    @Test
    void aPolarPlaneKeepsTheSenseAskedFor() {
        Vector3D from = new Vector3D(1e6, 0, 0);
        Vector3D to = new Vector3D(0, 0, 1e6);
        assertThat(flown(from, to, Vector3D.MINUS_J, 5e5).get(0).departure().getZ())
                .isPositive();
        assertThat(flown(from, to, Vector3D.PLUS_J, 5e5).get(0).departure().getZ())
                .isNegative();
    }
}
