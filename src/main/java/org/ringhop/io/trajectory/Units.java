package org.ringhop.io.trajectory;

import org.ringhop.saturn.Epoch;

/** The units of a trajectory file's positions and velocities. */
public enum Units {
    KM_S("km and km/s", 1, 1),
    M_S("m and m/s", 1e-3, 1),
    KM_D("km and km/day", 1, Epoch.DAY),
    AU_D("AU and AU/day", 149_597_870.7, Epoch.DAY);

    private final String label;
    private final double length;
    private final double time;

    Units(String label, double length, double time) {
        this.label = label;
        this.length = length;
        this.time = time;
    }

    /** Returns the unit of length, km. */
    double length() {
        return length;
    }

    /** Returns the unit of speed, km/s. */
    double speed() {
        return length / time;
    }

    @Override
    public String toString() {
        return label;
    }
}
