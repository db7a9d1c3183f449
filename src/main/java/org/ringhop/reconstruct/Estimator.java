package org.ringhop.reconstruct;

import java.util.List;

/** The part of a reconstruction that depends on what the case asks for. Building one runs the least-squares fit. */
interface Estimator {
    Signal signal();

    /** Returns what least squares found. */
    Reconstruction.Finding fitted(ErrorBudget budget);

    /** Returns what a paper's method finds from its own estimate of the torque. */
    Reconstruction.Finding smoothed(Method method, TorqueGauge gauge, ErrorBudget budget);

    /** Returns what the user should know about the fit. */
    List<String> warnings();
}
