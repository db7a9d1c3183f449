package org.ringhop.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.ringhop.dynamics.Plan;
import org.ringhop.dynamics.Trajectory;
import org.ringhop.dynamics.check.CheckResult;
import org.ringhop.dynamics.check.Flights;
import org.ringhop.dynamics.check.RingCheck;
import org.ringhop.io.trajectory.TrajectoryFile;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.State;
import org.ringhop.spice.Axes;

/** Reads and checks one year and ten years of half-hourly samples of a 12-day orbit, in a 256 MB heap. */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
public class CheckBenchmark {
    private static final int SAMPLES_A_YEAR = 17_532;

    private Path oneYear;
    private Path tenYears;

    @Setup
    public void write() throws IOException {
        State start = Flights.atApoapsis(1.8e6, 2e5, 0.7, 1.2);
        Trajectory flight = Flights.PROPAGATOR
                .fly(Plan.to(start, start.epoch().plusDays(3653)))
                .trajectory();
        oneYear = write(flight, 1);
        tenYears = write(flight, 10);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(oneYear);
        Files.delete(tenYears);
    }

    @Benchmark
    public CheckResult oneYear() {
        return check(oneYear);
    }

    @Benchmark
    public CheckResult tenYears() {
        return check(tenYears);
    }

    private static CheckResult check(Path path) {
        TrajectoryFile file = TrajectoryFile.read(path);
        return RingCheck.of(file.ephemeris(), Limits.DEFAULT).run(file.trajectory());
    }

    private static Path write(Trajectory flight, int years) throws IOException {
        Path file = Files.createTempFile("check-", ".xyzv");
        Rotation toEcliptic =
                new Rotation(Vector3D.PLUS_I, Axes.ECLIPTIC.toIcrf(Vector3D.PLUS_K), Vector3D.PLUS_I, Vector3D.PLUS_K);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int i = 0; i <= years * SAMPLES_A_YEAR; i++) {
                Epoch epoch = flight.start().epoch().plusSeconds(1800.0 * i);
                State state = flight.state(epoch);
                out.write(epoch.julianDateTdb() + cells(toEcliptic.applyTo(state.position()))
                        + cells(toEcliptic.applyTo(state.velocity())) + "\n");
            }
        }
        return file;
    }

    private static String cells(Vector3D vector) {
        return " " + vector.getX() + " " + vector.getY() + " " + vector.getZ();
    }
}
