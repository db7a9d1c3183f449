package org.ringhop.dynamics;

import java.util.Locale;

/** What pulls on the spacecraft. */
public enum ForceModel {
    /** Saturn's own mass at one point. */
    KEPLER,
    /** The Saturn system's whole mass at one point, and the Sun. */
    SUN,
    /** Saturn with J2, J4 and J6 about its moving pole, the Sun and the eight major moons. */
    FULL;

    /** Returns the name that a design file uses. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
