package org.ringhop.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.ringhop.search.Front;
import org.ringhop.search.Goal;
import org.ringhop.search.GridOracle;
import org.ringhop.search.Scope;
import org.ringhop.search.TourSearch;
import org.ringhop.tour.Starts;

/** The search of {@code cassini-2010.toml}, beside the plain search on a crank grid of 0.04 degrees. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class SearchBenchmark {
    @Benchmark
    public Front intervals() {
        return TourSearch.find(Starts.ENGINE, Starts.B, new Goal.Impact(Scope.DEFAULT));
    }

    @Benchmark
    public List<GridOracle.Best> grid() {
        return new GridOracle(Starts.ENGINE, Starts.B, Scope.DEFAULT, 0.04).front();
    }
}
