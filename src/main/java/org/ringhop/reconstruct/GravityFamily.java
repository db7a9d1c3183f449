package org.ringhop.reconstruct;

import java.util.List;

/** The gravity gradient alone. Its one unknown is GM, km3/s2. */
record GravityFamily(Series perGm, Noisy gm) implements TorqueFamily {
    @Override
    public List<Noisy> priors() {
        return List.of(gm);
    }

    @Override
    public Series torque(double[] unknowns) {
        return perGm.times(unknowns[0]);
    }

    @Override
    public List<Series> derivatives(double[] unknowns) {
        return List.of(perGm);
    }
}
