package org.ringhop.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.conic.Orbit;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.CoverageException;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Progress;
import org.ringhop.saturn.State;
import org.ringhop.saturn.Workers;

class PropagatorTest {
    private static final Epoch EPOCH = Cases.T57.epoch();
    private static final Propagator KEPLER = Cases.propagator(ForceModel.KEPLER).watching(List.of());
    private static final Propagator FULL = Cases.propagator(ForceModel.FULL);

    @Test
    void energyHoldsOverAHundredOrbits() {
        for (double apoapsis : new double[] {3, 4, 20, 600}) {
            Orbit orbit = Orbit.aboutSaturn(Cases.atApoapsis(EPOCH, apoapsis, 3, 40));
            State end = KEPLER.state(orbit.state(), EPOCH.plusSeconds(100 * orbit.period()));
            assertThat(Orbit.aboutSaturn(end).energy() / orbit.energy()).isCloseTo(1, within(1e-11));
        }
    }

    @Test
    void errorFallsWithTheTolerance() {
        Orbit orbit = Orbit.aboutSaturn(Cases.atApoapsis(EPOCH, 20, 2.5, 40));
        Epoch end = EPOCH.plusSeconds(10.3 * orbit.period());
        double before = Double.POSITIVE_INFINITY;
        for (double tolerance : new double[] {1e-3, 1e-5, 1e-7}) {
            double error = KEPLER.withTolerance(tolerance)
                    .state(orbit.state(), end)
                    .position()
                    .distance(orbit.at(end).position());
            assertThat(error).isLessThan(before / 100);
            before = error;
        }
        assertThat(before).isLessThan(1e-3);
    }

    @Test
    void denseOutputFollowsTheConicInBothDirections() {
        Orbit orbit = Orbit.aboutSaturn(Cases.atApoapsis(EPOCH, 40, 1.2, 70));
        for (double days : new double[] {30, -30}) {
            Trajectory path =
                    KEPLER.fly(Plan.to(orbit.state(), EPOCH.plusDays(days))).trajectory();
            for (int i = 0; i <= 3000; i++) {
                Epoch epoch = EPOCH.plusDays(days * i / 3000);
                State error = path.state(epoch).relativeTo(orbit.at(epoch));
                assertThat(error.radius()).isLessThan(1e-3);
                assertThat(error.speed()).isLessThan(1e-7);
            }
            assertThatThrownBy(() -> path.state(EPOCH.plusDays(1.01 * days))).isInstanceOf(CoverageException.class);
        }
    }

    @Test
    void samplesAreCloseEnoughForCubicInterpolation() {
        Coast coast = FULL.fly(Plan.to(Cases.T57, EPOCH.plusDays(20)))
                .trajectory()
                .coasts()
                .get(0);
        List<State> samples = coast.samples(0.01);
        assertThat(samples).startsWith(coast.start()).endsWith(coast.end()).hasSizeLessThan(1000);
        for (int i = 1; i < samples.size(); i++) {
            State a = samples.get(i - 1);
            State b = samples.get(i);
            double span = b.epoch().secondsSince(a.epoch());
            for (double s = 0.1; s < 0.95; s += 0.1) {
                double blend = s * s * (3 - 2 * s);
                Vector3D cubic = new Vector3D(1 - blend, a.position(), blend, b.position())
                        .add(span * s * (1 - s) * (1 - s), a.velocity())
                        .add(span * s * s * (s - 1), b.velocity());
                assertThat(cubic.distance(
                                coast.state(a.epoch().plusSeconds(s * span)).position()))
                        .isLessThan(0.01);
            }
        }
    }

    @Test
    void transitionMatrixMatchesDifferencesThroughAFlyby() {
        Epoch end = EPOCH.plusDays(2);
        Transition transition = FULL.transition(Cases.T57, end);
        Vector3D shift = new Vector3D(0.01, -0.02, 0.005);
        Vector3D kick = new Vector3D(1e-7, 2e-7, -1e-7);
        State plus = FULL.state(
                new State(
                        EPOCH,
                        Cases.T57.position().add(shift),
                        Cases.T57.velocity().add(kick)),
                end);
        State minus = FULL.state(
                new State(
                        EPOCH,
                        Cases.T57.position().subtract(shift),
                        Cases.T57.velocity().subtract(kick)),
                end);
        double[] change = transition.matrix().operate(new double[] {0.02, -0.04, 0.01, 2e-7, 4e-7, -2e-7});
        State seen = plus.relativeTo(minus);
        assertThat(seen.position().distance(new Vector3D(change[0], change[1], change[2])))
                .isLessThan(1e-4 * seen.radius());
        assertThat(seen.velocity().distance(new Vector3D(change[3], change[4], change[5])))
                .isLessThan(1e-4 * seen.speed());
    }

    @Test
    void aBackwardRunUndoesItsBurns() {
        Random random = new Random(2);
        State start = Cases.atApoapsis(EPOCH, 30, 5, 50);
        for (int trial = 0; trial < 20; trial++) {
            List<Burn> burns = List.of(randomBurn(random), randomBurn(random));
            Propagation out = KEPLER.fly(Plan.to(start, EPOCH.plusDays(10)).withBurns(burns));
            Propagation back = KEPLER.fly(Plan.to(out.end(), EPOCH).withBurns(burns));
            assertThat(out.trajectory().coasts()).hasSize(3);
            assertThat(back.end().position().distance(start.position())).isLessThan(1e-3);
            assertThat(back.events(Event.Impulse.class)).hasSize(2);
        }
    }

    private static Burn randomBurn(Random random) {
        Vector3D vnb = new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        return new Burn(new Moment.At(EPOCH.plusDays(10 * random.nextDouble())), vnb.scalarMultiply(0.1));
    }

    @Test
    void aHohmannTransferEndsOnTheCircle() {
        State start = Cases.atApoapsis(EPOCH, 12, 4, 30);
        Orbit orbit = Orbit.aboutSaturn(start);
        double fast = start.momentum().getNorm() / orbit.periapsis();
        double change = Math.sqrt(orbit.gm() / orbit.periapsis()) - fast;
        Propagation run = KEPLER.fly(Plan.to(start, EPOCH.plusDays(6))
                .withBurns(List.of(new Burn(Moment.Apsis.PERIAPSIS, new Vector3D(change, 0, 0)))));
        assertThat(Orbit.aboutSaturn(run.end()).eccentricity()).isLessThan(1e-9);
        assertThat(run.events(Event.Periapsis.class)).hasSize(1);
    }

    @Test
    void burnsOutsideTheRunAreNotDroppedInSilence() {
        Plan plan = Plan.to(Cases.T57, EPOCH.plusDays(1));
        Burn late = new Burn(new Moment.At(EPOCH.plusDays(2)), Vector3D.PLUS_I);
        Burn early = new Burn(new Moment.At(EPOCH.plusDays(-1)), Vector3D.PLUS_I);
        assertThat(KEPLER.fly(plan.withBurns(List.of(late))).warnings())
                .singleElement()
                .asString()
                .contains("not made");
        assertThatThrownBy(() -> KEPLER.fly(plan.withBurns(List.of(early)))).isInstanceOf(BadInputException.class);
    }

    @Test
    void threadsThatShareAPropagatorGetTheSameStates() {
        List<State> alone = new Workers(1, Progress.NONE).map(40, i -> FULL.state(Cases.T57, EPOCH.plusDays(i * 0.1)));
        List<State> shared = new Workers(4, Progress.NONE).map(40, i -> FULL.state(Cases.T57, EPOCH.plusDays(i * 0.1)));
        assertThat(shared).isEqualTo(alone);
    }
}
