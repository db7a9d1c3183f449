package org.ringhop.reconstruct;

import java.util.List;

/** External torques that depend on a few unknowns, N m in body axes, at the nodes of a {@link Bins}. */
interface TorqueFamily {
    /** Returns a guess at each unknown, with a sigma so wide that it only keeps a fit from running away. */
    List<Noisy> priors();

    Series torque(double[] unknowns);

    /** Returns the torque's derivative with respect to each unknown. */
    List<Series> derivatives(double[] unknowns);
}
