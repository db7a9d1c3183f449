package org.ringhop.encounter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.saturn.Body;

class ForecastTest {
    private static final Spacecraft CASSINI = Spacecraft.cassini();

    private static Forecast forecast(Encounter encounter, Attitude attitude) {
        return Forecast.of(CASSINI, Passes.sampled(encounter, attitude), DensityModel.defaultFor(encounter.moon()));
    }

    @Test
    void dutyAndDragMeetTheirClosedForms() {
        double range = 3575;
        double speed = 5.93;
        Forecast forecast = forecast(Passes.at(Body.TITAN, 1000, speed), new Attitude.Ram(0));
        double vInfinity = Math.sqrt(speed * speed - 2 * Body.TITAN.gm() / range);
        assertThat(forecast.peakDuty().orElseThrow())
                .isCloseTo(TitanDuty.DEFAULT.peakDuty(1000, vInfinity), withinPercentage(0.1));
        double rising = speed * speed / range - Body.TITAN.gm() / (range * range);
        double seconds = Math.sqrt(2 * Math.PI * 60.86 / rising);
        double force = 0.5 * 2.1 * 18.4 * 7.5636e-10 * 5930 * 5930;
        assertThat(forecast.dragDeltaV().orElseThrow()).isCloseTo(force * seconds / 2500, withinPercentage(1));
        assertThat(forecast.inDensestAir().orElseThrow().peakDuty().orElseThrow()
                        / forecast.peakDuty().orElseThrow())
                .isCloseTo(1.705, within(0.002));
        assertThat(forecast.usualControl()).isEqualTo(Control.THRUSTERS);
    }

    @Test
    void minimumTorqueAttitudeSavesAFlybyAsLowAsT70() {
        Encounter low = Passes.at(Body.TITAN, 880, 5.9);
        assertThat(forecast(low, new Attitude.Ram(0)).holds(Control.THRUSTERS)).isFalse();
        Forecast safe = forecast(low, new Attitude.MinimumTorque(CASSINI.pressureOffsetBody(), 0));
        assertThat(safe.peakDuty().orElseThrow()).isLessThan(0.01);
        assertThat(safe.extrapolated()).isTrue();
    }

    @Test
    void nothingCanTrackASmallMoonAtSpeed() {
        Forecast tracking = forecast(Passes.at(Body.ENCELADUS, 50, 14), new Attitude.Nadir(0));
        assertThat(tracking.holds(Control.WHEELS) || tracking.holds(Control.THRUSTERS))
                .isFalse();
    }

    /** In inertial axes the body and wheels together gain exactly the torque's impulse, however the body turns. */
    @Test
    void wheelsKeepTheMomentumBalanceWhileSlewing() {
        Forecast forecast = forecast(Passes.at(Body.TITAN, 1250, 5.9), new Attitude.Nadir(0.4));
        List<Load> loads = forecast.loads();
        IntFunction<Vector3D> momentum = row -> loads.get(row)
                .point()
                .attitude()
                .orElseThrow()
                .applyTo(forecast.wheels().stream()
                        .map(wheel -> wheel.wheel().momentumBody(wheel.speeds().get(row)))
                        .reduce(CASSINI.inertia().times(loads.get(row).rateBody()), Vector3D::add));
        Vector3D impulse = loads.stream()
                .map(load -> load.point()
                        .attitude()
                        .orElseThrow()
                        .applyTo(load.torque().totalBody())
                        .scalarMultiply(2))
                .reduce(Vector3D.ZERO, Vector3D::add);
        assertThat(impulse.getNorm()).isGreaterThan(1);
        assertThat(momentum.apply(loads.size() - 1).subtract(momentum.apply(0)).distance(impulse))
                .isLessThan(1e-3);
        for (WheelForecast wheel : forecast.wheels()) {
            List<Double> speeds = wheel.speeds();
            double steepest = IntStream.range(1, speeds.size())
                    .mapToDouble(row -> Math.abs(speeds.get(row) - speeds.get(row - 1)) / 2)
                    .max()
                    .orElseThrow();
            assertThat(wheel.peakTorque()).isCloseTo(wheel.wheel().inertia() * steepest, withinPercentage(0.5));
        }
    }

    @Test
    void countsTheTimeThatAWheelIsSlow() {
        Forecast forecast = forecast(Passes.at(Body.TITAN, 1050, 5.9), new Attitude.Inertial(0));
        for (WheelForecast wheel : forecast.wheels()) {
            long rows = wheel.speeds().stream()
                    .filter(speed -> Math.abs(speed) < 300 * Wheel.RPM)
                    .count();
            assertThat(wheel.slowTime()).isCloseTo(2.0 * rows, within(4.0));
        }
        assertThat(forecast.wheels()).anyMatch(wheel -> wheel.slowTime() > 20);
    }

    @Test
    void choosesWhatToEstimate() {
        assertThat(FlybyStudy.of(Passes.at(Body.DIONE, 100, 8.7)).estimate()).isEqualTo(Estimate.GM);
        assertThat(FlybyStudy.of(Passes.at(Body.TITAN, 2000, 5.7)).estimate()).isEqualTo(Estimate.GM);
        FlybyStudy t22 = FlybyStudy.of(Passes.at(Body.TITAN, 1300, 5.9));
        assertThat(t22.estimate()).isEqualTo(Estimate.DENSITY);
        assertThat(t22.control()).isEqualTo(Control.WHEELS);
    }
}
