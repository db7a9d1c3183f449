package org.ringhop.bench;

import org.ringhop.dynamics.Cases;
import org.ringhop.dynamics.ForceModel;

/** Two days through Titan flyby T57 under the full forces, to a final error of 1 m. */
public class PropagateT57Benchmark extends PropagateBenchmark {
    public PropagateT57Benchmark() {
        super(new PropagatorRace(ForceModel.FULL, Cases.T57, Cases.T57.epoch().plusDays(2), 0.001));
    }
}
