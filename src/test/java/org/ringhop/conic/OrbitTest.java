package org.ringhop.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

class OrbitTest {
    private final Random random = new Random(1);

    @Test
    void ellipsesAndHyperbolasAgreeWithOrekit() {
        for (int i = 0; i < 3000; i++) {
            State start = Randoms.state(random, i % 2 == 0 ? random.nextDouble(0.2, 0.98) : random.nextDouble(1.02, 4));
            double seconds = random.nextDouble(-2e7, 2e7);
            KeplerianOrbit peer = new KeplerianOrbit(
                    new PVCoordinates(start.position(), start.velocity()),
                    Frame.getRoot(),
                    start.epoch().toOrekit(),
                    Saturn.GM);
            Orbit orbit = Orbit.aboutSaturn(start);
            Vector3D expected = peer.shiftedBy(seconds).getPosition();
            assertThat(orbit.after(seconds).position().distance(expected)).isLessThan(1e-7 * expected.getNorm());
            assertThat(orbit.eccentricity()).isCloseTo(peer.getE(), within(1e-11));
            assertThat(orbit.inclination(Vector3D.PLUS_K)).isCloseTo(peer.getI(), within(1e-11));
        }
    }

    @Test
    void orbitsEitherSideOfTheParabolaFollowBarkersEquation() {
        double periapsis = 2e5;
        for (double offset : new double[] {-1e-11, -1e-15, 0, 1e-15, 1e-11}) {
            double speed = Math.sqrt(Saturn.GM * (2 + offset) / periapsis);
            Orbit orbit = Orbit.aboutSaturn(
                    new State(new Epoch(0), new Vector3D(periapsis, 0, 0), new Vector3D(0, speed, 0)));
            for (double tangent : new double[] {0.01, 1, 5, 30}) {
                double time = Math.sqrt(2 * Math.pow(periapsis, 3) / Saturn.GM) * (tangent + Math.pow(tangent, 3) / 3);
                Vector3D expected = new Vector3D(periapsis * (1 - tangent * tangent), 2 * periapsis * tangent, 0);
                assertThat(orbit.after(time).position().distance(expected)).isLessThan(1e-8 * expected.getNorm());
                assertThat(orbit.timeToTurn(2 * Math.atan(tangent)).orElseThrow())
                        .isCloseTo(time, within(1e-8 * time));
            }
        }
    }

    @Test
    void nearlyParabolicOrbitsReturnToWhereTheyBegan() {
        for (int i = 0; i < 3000; i++) {
            State start = Randoms.state(random, 1 + random.nextGaussian() * Math.pow(10, -random.nextInt(2, 16)));
            double seconds = random.nextDouble(-1e8, 1e8);
            State back =
                    Orbit.aboutSaturn(Orbit.aboutSaturn(start).after(seconds)).after(-seconds);
            assertThat(back.position().distance(start.position())).isLessThan(1e-3);
        }
    }

    @Test
    void nodesLieInThePlaneAndFallsEndAtTheRadius() {
        int falls = 0;
        for (int i = 0; i < 3000; i++) {
            Orbit orbit = Orbit.aboutSaturn(Randoms.state(random, random.nextDouble(0.1, 1.3)));
            Vector3D pole = Randoms.direction(random);
            if (orbit.isBound()) {
                assertThat(orbit.nodes(pole)).hasSize(2);
            }
            for (State node : orbit.nodes(pole)) {
                assertThat(node.position().normalize().dotProduct(pole)).isCloseTo(0, within(1e-6));
            }
            for (double time : orbit.timeToFallTo(Saturn.RADIUS).stream().toArray()) {
                falls++;
                assertThat(orbit.after(time).radius()).isCloseTo(Saturn.RADIUS, within(0.01));
                assertThat(orbit.after(time).flightPathAngle()).isNegative();
                assertThat(time).isBetween(0.0, orbit.period());
            }
        }
        assertThat(falls).isGreaterThan(100);
    }
}
