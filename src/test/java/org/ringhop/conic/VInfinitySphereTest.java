package org.ringhop.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

class VInfinitySphereTest {
    private final Random random = new Random(3);

    @Test
    void anglesVectorsAndTisserandsCriterionAgree() {
        for (int i = 0; i < 3000; i++) {
            State moon = Randoms.state(random, random.nextDouble(0.6, 0.8));
            VInfinitySphere sphere = new VInfinitySphere(moon, random.nextDouble(0.2, 7));
            PumpCrank direction = new PumpCrank(random.nextDouble(0.05, 3.1), random.nextDouble(-3.1, 3.1));
            Orbit orbit = sphere.orbit(direction);
            assertThat(sphere.direction(sphere.vector(direction)).angleTo(direction))
                    .isLessThan(1e-12);
            assertThat(sphere.energy(direction.pump())).isCloseTo(orbit.energy(), within(1e-10));
            assertThat(sphere.cranksFor(direction.pump(), orbit.semiLatusRectum()))
                    .anyMatch(crank -> Math.abs(crank - Math.abs(direction.crank())) < 1e-6);
            if (orbit.isBound()) {
                assertThat(sphere.pumpFor(orbit.period()).orElseThrow()).isCloseTo(direction.pump(), within(1e-9));
            }

            double tilt = sphere.relativeInclination(direction);
            assertThat(tilt * direction.crank()).as("a positive crank descends").isNegative();
            boolean alike = orbit.state().flightPathAngle() * moon.flightPathAngle() > 0;
            Tisserand criterion = new Tisserand(Orbit.aboutSaturn(moon));
            Tisserand.Shape shape = new Tisserand.Shape(
                    orbit.semiMajorAxis(),
                    orbit.semiLatusRectum(),
                    alike ? Tisserand.Paths.ALIKE : Tisserand.Paths.OPPOSED);
            assertThat(criterion.vInfinity(shape, tilt).orElseThrow()).isCloseTo(sphere.vInfinity(), within(1e-7));
            assertThat(criterion.relativeInclination(shape, sphere.vInfinity()).orElseThrow())
                    .isCloseTo(Math.abs(tilt), within(1e-6));
        }
    }

    @Test
    void theHyperbolaLeavesAlongTheBentVectorAndPassesTheAimPoint() {
        for (int i = 0; i < 500; i++) {
            Bending bending = new Bending(8978, 2575, random.nextDouble(1, 7));
            double altitude = random.nextDouble(0, 9000);
            double angle = random.nextDouble(-3.1, 3.1);
            Vector3D incoming = Randoms.direction(random);
            BPlane plane = BPlane.of(incoming, Vector3D.PLUS_K);
            Vector3D outgoing = plane.outgoing(bending.angle(altitude), angle);
            Orbit hyperbola = bending.hyperbola(new Epoch(0), incoming, outgoing);

            assertThat(plane.angleFor(outgoing)).isCloseTo(angle, within(1e-12));
            assertThat(hyperbola.periapsis()).isCloseTo(2575 + altitude, within(1e-6));
            assertThat(Vector3D.angle(hyperbola.after(1e8).velocity(), outgoing))
                    .isLessThan(1e-7);
            Vector3D aim = incoming.crossProduct(hyperbola.state().momentum()).scalarMultiply(1 / bending.vInfinity());
            assertThat(aim.dotProduct(plane.b2()))
                    .isCloseTo(bending.impactParameter(altitude) * Math.sin(angle), within(1e-6));
        }
    }
}
