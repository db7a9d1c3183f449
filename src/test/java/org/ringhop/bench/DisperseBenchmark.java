package org.ringhop.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ringhop.refine.Disperser;
import org.ringhop.refine.Dispersion;
import org.ringhop.refine.FlightErrors;
import org.ringhop.refine.Refined;
import org.ringhop.saturn.Progress;
import org.ringhop.saturn.Workers;

/** Flies 10,000 samples of Table 6's last leg, on one thread and on two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class DisperseBenchmark {
    @Param({"1", "2"})
    public int threads;

    private final Disperser disperser = new Disperser(Refined.example("table6", 0), FlightErrors.DEFAULT);

    @Benchmark
    public Dispersion tenThousand() {
        return disperser.run(10_000, 1, new Workers(threads, Progress.NONE));
    }
}
