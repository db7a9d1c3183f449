package org.ringhop.dynamics;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Finds the time of an event on dense output. An interval holds its far end but not its near one. */
final class Roots {
    /** The parts of a step that are searched one by one, so that two roots close together are both found. */
    static final int PARTS = 4;

    private Roots() {}

    /** Returns where one of the equal parts of an interval ends. */
    static double endOfPart(int part, double from, double to) {
        return part == PARTS ? to : from + (to - from) * part / PARTS;
    }

    static boolean changesSign(double before, double after) {
        return before < 0 ? after >= 0 : before > 0 && after <= 0;
    }

    /** Returns the root between two times, in either order, as closely as an epoch can hold it. */
    static double between(UnivariateFunction function, double from, double to) {
        if (Math.abs(to - from) <= Math.ulp(Math.max(Math.abs(from), Math.abs(to)))) {
            return to;
        }
        return new BrentSolver(2e-16, 1e-7).solve(200, function, Math.min(from, to), Math.max(from, to));
    }
}
