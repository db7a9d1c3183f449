package org.ringhop.io.trajectory;

import java.util.Arrays;
import org.ringhop.io.text.Names;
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

    /** Finds units by a name such as km-s, m/s or AU-D. */
    public static Units named(String name) {
        return Arrays.stream(values())
                .filter(units -> Names.plain(units.name()).equals(Names.plain(name.replace('/', '-'))))
                .findFirst()
                .orElseThrow(() -> Messages.unknownUnits(name));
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
