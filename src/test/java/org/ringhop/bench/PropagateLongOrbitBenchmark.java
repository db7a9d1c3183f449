package org.ringhop.bench;

import org.ringhop.dynamics.Cases;
import org.ringhop.dynamics.ForceModel;

/** Table 7's 957-day orbit under the sun forces, from Titan to impact, to a final error of 100 m. */
public class PropagateLongOrbitBenchmark extends PropagateBenchmark {
    public PropagateLongOrbitBenchmark() {
        super(new PropagatorRace(ForceModel.SUN, Cases.table7(957), Cases.table7Impact(), 0.1));
    }
}
