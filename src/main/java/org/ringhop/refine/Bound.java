package org.ringhop.refine;

import org.ringhop.saturn.State;

/**
 * A limit on one event of a leg.
 *
 * @param edge the value that the gauge must not pass
 * @param unit about what a burn of 1 m/s does to the gauge; negative where the edge is an upper one
 */
record Bound(Obstacle.Kind kind, State state, Gauge gauge, double edge, double unit) {
    /** Returns the room to spare, in units. It is negative where the limit is broken. */
    double slack() {
        return (gauge.read(state) - edge) / unit;
    }

    /** Returns whether another bound puts the same limit on the same kind of event. */
    boolean isLike(Bound other) {
        return kind == other.kind && edge == other.edge && unit == other.unit;
    }
}
