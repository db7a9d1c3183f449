package org.ringhop.search;

import java.util.List;
import org.ringhop.saturn.Interval;

/** The directions in which the last flyby may leave. */
interface Target {
    /** The cranks that will do at one pump. */
    record Slice(double pump, CrankSet cranks) {}

    /** Returns the greatest turn that the last flyby may make. */
    double bend(Rules rules, Stop stop);

    /** Returns a range of pump outside which nothing will do. */
    Interval pumps(Rules rules, Stop stop);

    /** Returns slices that stand for a narrow cell of pump: as a rule, the one at its middle. */
    List<Slice> slices(Rules rules, Stop stop, Interval cell);
}
