package org.ringhop.reconstruct;

import java.util.List;

/** Densities along a pass that depend on a few unknowns. */
interface DensityShape {
    /** Returns a guess at each unknown, with a wide sigma. */
    List<Noisy> priors();

    /**
     * Returns the density, kg/m3, at a time in s and an altitude in km.
     *
     * @param gradient receives the derivative with respect to each of this shape's unknowns
     */
    double density(double[] unknowns, double time, double altitude, double[] gradient);
}
