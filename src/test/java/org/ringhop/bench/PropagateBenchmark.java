package org.ringhop.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times the three runners of a race. Each subclass is one race, so that its ratios are printed by themselves. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public abstract class PropagateBenchmark {
    private final Supplier<Vector3D> ringhop;
    private final Supplier<Vector3D> orekit;
    private final Supplier<Vector3D> hipparchus;

    PropagateBenchmark(PropagatorRace race) {
        ringhop = race.ringhop();
        orekit = race.orekit();
        hipparchus = race.hipparchus();
    }

    @Benchmark
    public Vector3D ringhop() {
        return ringhop.get();
    }

    @Benchmark
    public Vector3D orekit() {
        return orekit.get();
    }

    @Benchmark
    public Vector3D hipparchusWithOurForces() {
        return hipparchus.get();
    }
}
