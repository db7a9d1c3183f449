package org.ringhop.search;

import org.ringhop.conic.PumpCrank;

/**
 * A last flyby into a large orbit.
 *
 * @param duration from the first flyby to impact, s
 */
record Launch(Stop stop, PumpCrank direction, double duration) {
    /** Returns the safe cranks that a last flyby at a stop can give an orbit of this pump. */
    static CrankSet cranks(Rules rules, Stop stop, double pump) {
        Reach reach = new Reach(rules.lastBend(stop.vInfinity()));
        CrankSet reached = CrankSet.NONE;
        for (Label label : stop.labels()) {
            reached = reached.union(reach.from(label.pump(), label.cranks(), pump));
        }
        return rules.safe(stop, pump, reached);
    }

    double period() {
        return stop.sphere().period(direction.pump());
    }
}
