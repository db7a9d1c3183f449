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
import org.ringhop.refine.RefineSettings;
import org.ringhop.refine.Refined;
import org.ringhop.refine.Refinement;
import org.ringhop.saturn.Progress;
import org.ringhop.saturn.Workers;

/** Refines Table 6, with its proof, in a 256 MB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class RefineBenchmark {
    @Param({"1", "2"})
    public int threads;

    @Benchmark
    public Refinement table6() {
        return Refined.refine(Refined.design("table6"), RefineSettings.DEFAULT, new Workers(threads, Progress.NONE));
    }
}
