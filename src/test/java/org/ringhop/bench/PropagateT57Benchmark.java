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
import org.ringhop.dynamics.Cases;
import org.ringhop.dynamics.ForceModel;

/** Two days through Titan flyby T57 under the full forces, to a final error of 1 m. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public class PropagateT57Benchmark {
    static final PropagatorRace RACE =
            new PropagatorRace(ForceModel.FULL, Cases.T57, Cases.T57.epoch().plusDays(2), 0.001);

    private final Supplier<Vector3D> ringhop = RACE.ringhop();
    private final Supplier<Vector3D> orekit = RACE.orekit();
    private final Supplier<Vector3D> hipparchus = RACE.hipparchus();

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
