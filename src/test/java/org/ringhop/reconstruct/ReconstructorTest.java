package org.ringhop.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringhop.encounter.Attitude;
import org.ringhop.encounter.Control;
import org.ringhop.encounter.DensityModel;
import org.ringhop.encounter.Encounter;
import org.ringhop.encounter.Estimate;
import org.ringhop.encounter.FlybyCase;
import org.ringhop.encounter.Inertia;
import org.ringhop.encounter.Pass;
import org.ringhop.encounter.PassPoint;
import org.ringhop.encounter.Passes;
import org.ringhop.encounter.Sampling;
import org.ringhop.encounter.Spacecraft;
import org.ringhop.encounter.Wheel;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.NoAnswerException;

class ReconstructorTest {
    private static final Inertia INERTIA = Spacecraft.cassini().inertia();
    private static final Vector3D OFFSET = Spacecraft.cassini().pressureOffsetBody();

    private static Reconstruction of(FlybyCase flyby) {
        return Flybys.reconstruct(flyby, Flybys.simulate(flyby));
    }

    private static void assertFinds(Measurement found, double truth, double percent) {
        assertThat(found.value()).isCloseTo(truth, withinPercentage(percent));
        assertThat(found.value()).as("within its sigmas").isCloseTo(truth, within(3.5 * found.fitSigma()));
    }

    private static void assertNoAnswer(FlybyCase flyby, Telemetry telemetry, String reason) {
        assertThatThrownBy(() -> Flybys.reconstruct(flyby, telemetry))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining(reason);
    }

    private static Telemetry withFirstWheel(Telemetry telemetry, IntToDoubleFunction addedRpm) {
        List<Telemetry.Channel> wheels = new ArrayList<>(telemetry.wheels());
        double[] speeds = wheels.get(0).values().clone();
        Arrays.setAll(speeds, row -> speeds[row] + Wheel.RPM * addedRpm.applyAsDouble(row));
        wheels.set(0, new Telemetry.Channel(wheels.get(0).name(), speeds));
        return new Telemetry(telemetry.times(), telemetry.ratesBody(), wheels, List.of(), telemetry.errorsBody());
    }

    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"THRUSTER", "KRENING"})
    void everyWheelMethodFindsAPlume(Method method) {
        FlybyCase flyby = Flybys.plume(0);
        Reconstruction result =
                Reconstructor.reconstruct(flyby, Flybys.simulate(flyby), ReconstructionSettings.DEFAULT.with(method));
        Reconstruction.Density density = (Reconstruction.Density) result.finding();
        assertFinds(density.peak(), Flybys.PLUME_DENSITY, 3);
        assertThat(density.peakTime().value()).isCloseTo(Flybys.PLUME_TIME, within(1.5));
        assertThat(density.scaleHeight()).isEmpty();
        assertThat(density.peak().budgetSigma() / density.peak().value())
                .isCloseTo(method == Method.EULER ? 0.067 : 0.059, within(5e-4));
        assertThat(density.profile()).hasSameSizeAs(result.samples());
    }

    @ParameterizedTest
    @EnumSource(Smoother.class)
    void aSmootherAlonePicksThePapersMethod(Smoother smoother) {
        FlybyCase flyby = Flybys.titanOnThrusters();
        Reconstruction result =
                Reconstructor.reconstruct(flyby, Flybys.simulate(flyby), ReconstructionSettings.DEFAULT.with(smoother));
        assertThat(result.method()).isEqualTo(smoother == Smoother.TWO_TANH ? Method.SARANI : Method.THRUSTER);
        assertFinds(Flybys.main(result), 100 * Flybys.AIR_DENSITY, 2);
        assertFinds(((Reconstruction.Density) result.finding()).scaleHeight().orElseThrow(), Flybys.SCALE_HEIGHT, 2);
    }

    @Test
    void aPoorSmootherSaysSoInItsSigma() {
        FlybyCase flyby = Flybys.plume(0);
        ReconstructionSettings cubic = new ReconstructionSettings(
                Optional.empty(), Optional.empty(), OptionalInt.of(3), OptionalDouble.empty(), ErrorBudget.CASSINI);
        Measurement peak = Flybys.main(Reconstructor.reconstruct(flyby, Flybys.simulate(flyby), cubic));
        assertThat(Flybys.PLUME_DENSITY - peak.value())
                .isGreaterThan(0.1 * Flybys.PLUME_DENSITY)
                .isCloseTo(peak.fitSigma(), withinPercentage(10));
    }

    @Test
    void findsPlumesOfSeveralJets() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 6; trial++) {
            List<DensityModel> jets = Stream.generate(() -> Flybys.bump(
                            random.nextDouble(2e-12, 8e-12), random.nextDouble(-50, 70), random.nextDouble(6, 20)))
                    .limit(3)
                    .toList();
            DensityModel plume = point ->
                    jets.stream().mapToDouble(jet -> jet.density(point)).sum();
            FlybyCase flyby = Flybys.enceladus(trial * 1e-4, plume);
            double truth = IntStream.range(-1000, 1000)
                    .mapToDouble(i -> plume.density(flyby.pass().at(i / 10.0)))
                    .max()
                    .orElseThrow();
            assertFinds(Flybys.main(of(flyby)), truth, 4);
        }
    }

    @Test
    void followsWavesInTheAir() {
        DensityModel smooth = Flybys.air(970, 1e-9, 60);
        DensityModel wavy = point -> smooth.density(point) * (1 + 0.1 * Math.cos(point.time() / 20));
        Reconstruction result = of(Flybys.titan(Control.THRUSTERS, 970, wavy));
        List<Measurement> profile = ((Reconstruction.Density) result.finding()).profile();
        for (int i = 0; i < profile.size(); i++) {
            assertThat(profile.get(i).value())
                    .isCloseTo(wavy.density(result.samples().get(i).point()), within(1e-11));
        }
    }

    @Test
    void neverReadsTheCasesOwnGasOrGm() {
        FlybyCase plume = Flybys.plume(0);
        assertFinds(
                Flybys.main(Flybys.reconstruct(Flybys.enceladus(0, DensityModel.VACUUM), Flybys.simulate(plume))),
                Flybys.PLUME_DENSITY,
                1);
        FlybyCase dione = Flybys.dione(Estimate.GM, 0);
        FlybyCase heavy =
                new FlybyCase(Estimate.GM, dione.spacecraft(), dione.pass(), 150, dione.gas(), Optional.empty());
        assertFinds(Flybys.main(Flybys.reconstruct(dione, Flybys.simulate(heavy))), 150, 2);
    }

    @Test
    void findsGmAndRangeThroughDrag() {
        FlybyCase air = Flybys.titanOnWheels();
        Telemetry telemetry = Flybys.simulate(air);
        Function<Estimate, Measurement> found = estimate -> Flybys.main(
                Flybys.reconstruct(Flybys.of(estimate, air.spacecraft(), air.pass(), DensityModel.VACUUM), telemetry));
        assertFinds(found.apply(Estimate.GM), Body.TITAN.gm(), 2);
        assertFinds(found.apply(Estimate.RANGE), Body.TITAN.radius() + 1300, 1);
    }

    @ParameterizedTest
    @CsvSource({"LEAST_SQUARES, 0, 2", "LEAST_SQUARES, 4e-4, 2", "KRENING, 0, 5"})
    void rangeComesFromTheTelemetryAndNotTheGeometry(Method method, double slew, double percent) {
        Telemetry telemetry = Flybys.simulate(Flybys.dione(Estimate.RANGE, slew));
        FlybyCase misplaced = Flybys.of(
                Estimate.RANGE, Flybys.wheeled(), Flybys.pass(Body.DIONE, 400, 8.7, 600, slew), DensityModel.VACUUM);
        Reconstruction.Range found = (Reconstruction.Range)
                Reconstructor.reconstruct(misplaced, telemetry, ReconstructionSettings.DEFAULT.with(method))
                        .finding();
        assertFinds(found.range(), Flybys.DIONE_RANGE, percent);
        assertThat(Vector3D.angle(found.directionBody(), new Vector3D(0, 0.8, 0.6)))
                .isLessThan(3 * found.directionSigma())
                .isLessThan(0.1);
    }

    @Test
    void worksWithoutNoise() {
        FlybyCase flyby = Flybys.titanOnWheels();
        Reconstruction result = Flybys.reconstruct(flyby, new Simulator(flyby, Flybys.settings(2, 0)).run(1));
        assertThat(Flybys.main(result).value()).isCloseTo(Flybys.AIR_DENSITY, withinPercentage(0.01));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void sigmaGrowsWithRoundedSpeedsAndWithWanderingNoise() {
        FlybyCase flyby = Flybys.dione(Estimate.GM, 0);
        double usual = Flybys.main(of(flyby)).fitSigma();
        SimulationSettings coarse = new SimulationSettings(Optional.empty(), 2, 5e-7, 0, 0.5 * Wheel.RPM, 0, 0, 0, 0);
        Measurement rounded = Flybys.main(Flybys.reconstruct(flyby, new Simulator(flyby, coarse).run(1)));
        SplittableRandom random = new SplittableRandom(1);
        double[] walk = DoubleStream.iterate(0, last -> last + 0.05 * random.nextGaussian())
                .limit(1000)
                .toArray();
        Measurement wandering =
                Flybys.main(Flybys.reconstruct(flyby, withFirstWheel(Flybys.simulate(flyby), row -> walk[row])));
        for (Measurement each : List.of(rounded, wandering)) {
            assertFinds(each, Body.DIONE.gm(), 10);
            assertThat(each.fitSigma()).isGreaterThan(1.5 * usual);
        }
    }

    @Test
    void ignoresASteadyTorqueAndAGlitch() {
        FlybyCase flyby = Flybys.dione(Estimate.GM, 0);
        Telemetry sound = Flybys.simulate(flyby);
        Reconstruction result = Flybys.reconstruct(
                flyby, withFirstWheel(sound, row -> 0.001 * sound.times()[row] + (row == 290 ? -900 : 0)));
        assertFinds(Flybys.main(result), Body.DIONE.gm(), 2);
        assertThat(result.warnings()).singleElement().asString().contains("left out");
    }

    @Test
    void warnsOfAWrongPressureOffset() {
        FlybyCase flyby = Flybys.titanOnThrusters();
        Vector3D turned = new Rotation(Vector3D.PLUS_I, 0.15, RotationConvention.VECTOR_OPERATOR).applyTo(OFFSET);
        Reconstruction result = Flybys.reconstruct(Flybys.reshaped(flyby, INERTIA, turned), Flybys.simulate(flyby));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("9 degrees"));
    }

    @Test
    void warnsWhereOnlyTheProductsOfInertiaShowTheMoon() {
        Encounter encounter = Passes.at(Body.TITAN, 1500, 6);
        Pass nadir = encounter.pass(new Attitude.Nadir(0), Sampling.around(900, 10));
        FlybyCase flyby = Flybys.of(Estimate.GM, Flybys.wheeled(), nadir, DensityModel.VACUUM);
        assertThat(of(flyby).warnings()).anyMatch(warning -> warning.contains("products of inertia"));
        assertThat(of(Flybys.dione(Estimate.GM, 0)).warnings()).isEmpty();
    }

    @Test
    void givesNoNumberWhereGeometryHidesIt() {
        for (FlybyCase flyby : List.of(Flybys.titanOnWheels(), Flybys.plume(0))) {
            for (Vector3D offset : List.of(Vector3D.PLUS_I, Vector3D.ZERO)) {
                FlybyCase streamlined = Flybys.reshaped(flyby, INERTIA, offset);
                assertNoAnswer(streamlined, Flybys.simulate(streamlined), "minimum-torque attitude");
            }
        }
        Pass nadir = new Pass(Flybys.dione(Estimate.GM, 0).pass().points().stream()
                .map(point -> new PassPoint(
                        Body.DIONE, point.time(), new Vector3D(point.range(), Vector3D.PLUS_K), point.velocityBody()))
                .toList());
        for (Estimate estimate : List.of(Estimate.GM, Estimate.RANGE)) {
            FlybyCase flyby = Flybys.of(estimate, Flybys.wheeled(), nadir, DensityModel.VACUUM);
            assertNoAnswer(
                    Flybys.reshaped(flyby, Inertia.diagonal(6975, 5800, 3640), OFFSET),
                    Flybys.simulate(Flybys.dione(estimate, 0)),
                    "principal axis");
        }
    }

    @Test
    void givesNoNumberWithoutASignal() {
        for (FlybyCase empty : List.of(
                Flybys.enceladus(0, DensityModel.VACUUM), Flybys.titan(Control.WHEELS, 1300, DensityModel.VACUUM))) {
            assertNoAnswer(empty, Flybys.simulate(empty), "no drag above its noise");
        }
        for (Estimate estimate : List.of(Estimate.GM, Estimate.RANGE)) {
            FlybyCase far = Flybys.of(
                    estimate, Flybys.wheeled(), Flybys.pass(Body.MIMAS, 3000, 10, 600, 0), DensityModel.VACUUM);
            assertNoAnswer(far, Flybys.simulate(far), "above its noise");
        }
    }

    @Test
    void givesNoNumberForAReversedTorqueOrAnUnseenPeak() {
        FlybyCase flyby = Flybys.titanOnWheels();
        Telemetry telemetry = Flybys.simulate(flyby);
        assertNoAnswer(Flybys.reshaped(flyby, INERTIA, OFFSET.negate()), telemetry, "opposes");
        assertNoAnswer(flyby, telemetry.select(IntStream.range(0, 260).toArray()), "peak was not seen");
    }
}
