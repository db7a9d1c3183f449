package org.ringhop.refine;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A place for a burn, and the burn that is in it.
 *
 * @param place from 0 to 1 across the part of the leg where burns are allowed
 * @param burn km/s, in ICRF axes
 */
record Slot(double place, Vector3D burn) {
    static Slot empty(double place) {
        return new Slot(place, Vector3D.ZERO);
    }

    /**
     * Returns whether the slot rides with the orbit: whether a step that makes the spacecraft late makes the burn as
     * late. At a fixed time, a burn near periapsis would swing round the orbit at the least change of period. A slot at
     * either end keeps its time from the flyby instead.
     */
    boolean rides() {
        return place > 0 && place < 1;
    }

    /** Returns the burn's size, km/s. */
    double size() {
        return burn.getNorm();
    }
}
