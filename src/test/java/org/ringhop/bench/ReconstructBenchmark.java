package org.ringhop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.ringhop.encounter.Attitude;
import org.ringhop.encounter.DensityModel;
import org.ringhop.encounter.Encounter;
import org.ringhop.encounter.Estimate;
import org.ringhop.encounter.FlybyCase;
import org.ringhop.encounter.GroundPoint;
import org.ringhop.encounter.Pass;
import org.ringhop.encounter.Passes;
import org.ringhop.encounter.Sampling;
import org.ringhop.encounter.Spacecraft;
import org.ringhop.io.telemetry.TelemetryFile;
import org.ringhop.reconstruct.Flybys;
import org.ringhop.reconstruct.Reconstruction;
import org.ringhop.reconstruct.ReconstructionSettings;
import org.ringhop.reconstruct.Reconstructor;
import org.ringhop.reconstruct.Simulator;
import org.ringhop.saturn.Body;

/** Reads and reconstructs an hour of telemetry at 8 Hz, and ten times the rows, in a heap of 256 MB. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class ReconstructBenchmark {
    private static final double HALF_HOUR = 1800;

    @Param({"Titan", "Enceladus"})
    public String moon = "Titan";

    private FlybyCase hour;
    private FlybyCase tenHours;
    private Path hourFile;
    private Path tenHoursFile;

    @Setup
    public void simulate() throws IOException {
        hour = flyby(HALF_HOUR);
        tenHours = flyby(10 * HALF_HOUR);
        hourFile = write(hour);
        tenHoursFile = write(tenHours);
    }

    /** Titan's air on thrusters, or Wang and Lee's five jets on wheels, which is the hardest shape to fit. */
    private FlybyCase flyby(double reach) {
        Body body = Body.moonNamed(moon);
        Encounter encounter = body == Body.TITAN
                ? Passes.at(body, 1000, 6)
                : Passes.over(body, GroundPoint.ofDegrees(-88, 147), 100, 6.5, 90);
        Pass pass = encounter.pass(new Attitude.Inertial(0), Sampling.around(reach, 2));
        return Flybys.of(Estimate.DENSITY, Spacecraft.cassini(), pass, DensityModel.defaultFor(body));
    }

    private static Path write(FlybyCase flyby) throws IOException {
        Path file = Files.createTempFile("telemetry", ".csv");
        TelemetryFile.write(file, new Simulator(flyby, Flybys.settings(0.125, 1)).run(1));
        return file;
    }

    @TearDown
    public void remove() throws IOException {
        Files.delete(hourFile);
        Files.delete(tenHoursFile);
    }

    @Benchmark
    public Reconstruction oneHour() {
        return reconstruct(hour, hourFile);
    }

    @Benchmark
    public Reconstruction tenHours() {
        return reconstruct(tenHours, tenHoursFile);
    }

    private static Reconstruction reconstruct(FlybyCase flyby, Path file) {
        return Reconstructor.reconstruct(
                flyby, TelemetryFile.read(file, flyby).telemetry(), ReconstructionSettings.DEFAULT);
    }
}
