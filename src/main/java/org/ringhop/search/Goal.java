package org.ringhop.search;

import org.ringhop.saturn.Interval;

/** What a tour must reach. */
public sealed interface Goal {
    Scope scope();

    /** A last orbit that falls into Saturn. The front is of flyby count against time. */
    record Impact(Scope scope) implements Goal {}

    /**
     * A last orbit within all three ranges. The front is of flyby count against time.
     *
     * @param period s
     * @param inclination to Saturn's equator, rad
     * @param periapsis km
     */
    record Orbit(Scope scope, Interval period, Interval inclination, Interval periapsis) implements Goal {}

    /** A last orbit so large that the Sun lowers it into Saturn. The front is of delta-v against time. */
    record SolarImpact(Scope scope) implements Goal {}
}
