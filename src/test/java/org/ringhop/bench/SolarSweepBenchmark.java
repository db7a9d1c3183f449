package org.ringhop.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.ringhop.dynamics.Cases;
import org.ringhop.dynamics.solar.OrbitPlane;
import org.ringhop.dynamics.solar.SolarGrid;
import org.ringhop.dynamics.solar.SolarSweep;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Progress;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.Workers;

/** A sweep of 10,000 large orbits, each with its least burn, and then the windows, on one thread and on two. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 4)
public class SolarSweepBenchmark {
    private static final SolarGrid GRID = new SolarGrid(
            Cases.table7(900).epoch(),
            8.935 * Saturn.RADIUS,
            900 * Epoch.DAY,
            IntStream.range(0, 50).mapToObj(i -> (600 + 10 * i) * Epoch.DAY).toList(),
            100,
            List.of(OrbitPlane.FLAT, new OrbitPlane(Math.toRadians(20), OrbitPlane.Tilt.APSIDES)));

    @Benchmark
    public SolarSweep oneThread() {
        return SolarSweep.run(Cases.EPHEMERIS, Limits.DEFAULT, GRID, new Workers(1, Progress.NONE));
    }

    @Benchmark
    public SolarSweep twoThreads() {
        return SolarSweep.run(Cases.EPHEMERIS, Limits.DEFAULT, GRID, new Workers(2, Progress.NONE));
    }
}
