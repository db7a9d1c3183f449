package org.ringhop.reconstruct;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.encounter.Atmosphere;
import org.ringhop.encounter.Control;
import org.ringhop.encounter.DensityModel;
import org.ringhop.encounter.DensityProfile;
import org.ringhop.encounter.Estimate;
import org.ringhop.encounter.FlybyCase;
import org.ringhop.encounter.Inertia;
import org.ringhop.encounter.Pass;
import org.ringhop.encounter.PassPoint;
import org.ringhop.encounter.Spacecraft;
import org.ringhop.saturn.Body;

/** Straight passes of Cassini for tests, in closed form. At closest approach it flies along its -X axis. */
public final class Flybys {
    public static final double AIR_DENSITY = 1.4e-11;
    public static final double SCALE_HEIGHT = 70;
    public static final double PLUME_DENSITY = 8e-12;
    public static final double PLUME_TIME = 25;
    public static final double DIONE_RANGE = 660;

    private static final Vector3D SIDE = new Vector3D(0, 0.8, 0.6);

    private Flybys() {}

    /** Returns a pass of some half length in s, on which the spacecraft turns about its Z axis at some rad/s. */
    public static Pass pass(Body moon, double altitude, double speed, double reach, double slew) {
        Vector3D velocity = new Vector3D(-speed, 0, 0);
        return new Pass(DoubleStream.iterate(-reach, time -> time <= reach, time -> time + 2)
                .mapToObj(time -> {
                    Rotation turn = new Rotation(Vector3D.PLUS_K, slew * time, RotationConvention.FRAME_TRANSFORM);
                    Vector3D position = new Vector3D(moon.radius() + altitude, SIDE, time, velocity);
                    return new PassPoint(moon, time, turn.applyTo(position), turn.applyTo(velocity));
                })
                .toList());
    }

    public static FlybyCase of(Estimate estimate, Spacecraft spacecraft, Pass pass, DensityModel gas) {
        return new FlybyCase(estimate, spacecraft, pass, pass.moon().gm(), Optional.of(gas), Optional.empty());
    }

    public static DensityModel air(double altitude, double density, double scaleHeight) {
        return Atmosphere.of(new DensityProfile.Exponential(altitude, density, scaleHeight));
    }

    public static DensityModel bump(double density, double time, double width) {
        return point -> density * Math.exp(-0.5 * Math.pow((point.time() - time) / width, 2));
    }

    public static FlybyCase titanOnWheels() {
        return titan(Control.WHEELS, 1300, air(1300, AIR_DENSITY, SCALE_HEIGHT));
    }

    /** The air is a hundred times that of {@link #titanOnWheels}. */
    public static FlybyCase titanOnThrusters() {
        return titan(Control.THRUSTERS, 970, air(970, 100 * AIR_DENSITY, SCALE_HEIGHT));
    }

    public static FlybyCase titan(Control control, double altitude, DensityModel gas) {
        return of(Estimate.DENSITY, Spacecraft.cassini().on(control), pass(Body.TITAN, altitude, 6, 600, 0), gas);
    }

    public static FlybyCase plume(double slew) {
        return enceladus(slew, bump(PLUME_DENSITY, PLUME_TIME, 15));
    }

    public static FlybyCase enceladus(double slew, DensityModel gas) {
        return of(Estimate.DENSITY, wheeled(), pass(Body.ENCELADUS, 50, 14, 150, slew), gas);
    }

    public static FlybyCase dione(Estimate estimate, double slew) {
        Pass pass = pass(Body.DIONE, DIONE_RANGE - Body.DIONE.radius(), 8.7, 600, slew);
        return of(estimate, wheeled(), pass, DensityModel.VACUUM);
    }

    public static Spacecraft wheeled() {
        return Spacecraft.cassini().on(Control.WHEELS);
    }

    /** Returns the same flyby for a spacecraft of another inertia and pressure offset. */
    public static FlybyCase reshaped(FlybyCase flyby, Inertia inertia, Vector3D pressureOffset) {
        Spacecraft old = flyby.spacecraft();
        Spacecraft changed = new Spacecraft(
                inertia,
                old.centreOfMassBody(),
                pressureOffset,
                old.area(),
                old.dragCoefficient(),
                old.mass(),
                old.smallTorques(),
                old.wheelControl(),
                old.wheels(),
                old.thrusters());
        return of(flyby.estimate(), changed, flyby.pass(), flyby.gasOrDefault());
    }

    /** Returns the usual settings with another step, and some multiple of the usual noise. */
    public static SimulationSettings settings(double step, double noise) {
        SimulationSettings usual = SimulationSettings.DEFAULT;
        return new SimulationSettings(
                Optional.empty(),
                step,
                noise * usual.rateNoise(),
                noise * usual.wheelNoise(),
                0,
                noise * usual.errorNoise(),
                noise > 0 ? usual.dropFraction() : 0,
                usual.deadband(),
                noise * usual.pulseScatter());
    }

    public static Telemetry simulate(FlybyCase flyby) {
        return new Simulator(flyby, settings(2, 1)).run(1);
    }

    static Reconstruction reconstruct(FlybyCase flyby, Telemetry telemetry) {
        return Reconstructor.reconstruct(flyby, telemetry, ReconstructionSettings.DEFAULT);
    }

    /** Returns the peak density, the GM or the range. */
    static Measurement main(Reconstruction result) {
        if (result.finding() instanceof Reconstruction.Density density) {
            return density.peak();
        }
        return result.finding() instanceof Reconstruction.Mass mass
                ? mass.gm()
                : ((Reconstruction.Range) result.finding()).range();
    }
}
