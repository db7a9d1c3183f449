package org.ringhop.tour;

import org.ringhop.conic.Orbit;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/**
 * The end of a tour in Saturn.
 *
 * @param state where the path falls through the impact radius
 * @param depth how far the path's lowest point lies below the flattened 1-bar surface, km; negative if it stays above
 */
public record Impact(State state, double depth) {
    private static final int DEPTH_SAMPLES = 720;

    /** Follows the conic through a state at the impact radius to its lowest point over the flattened planet. */
    public static Impact at(State state) {
        Orbit orbit = Orbit.aboutSaturn(state);
        // Off the equator the lowest point is not periapsis, so the whole pass is searched.
        double span = 2 * orbit.timeToPeriapsis().orElse(0) + 3600;
        double depth = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= DEPTH_SAMPLES; i++) {
            State point = orbit.after(span * i / DEPTH_SAMPLES - 1800);
            double surface = Saturn.surfaceRadius(Saturn.latitude(point.position(), state.epoch()));
            depth = Math.max(depth, surface - point.radius());
        }
        return new Impact(state, depth);
    }

    /** Returns the planetocentric latitude, rad. */
    public double latitude() {
        return Saturn.latitude(state.position(), state.epoch());
    }

    public boolean reachesOneBar() {
        return depth >= 0;
    }
}
