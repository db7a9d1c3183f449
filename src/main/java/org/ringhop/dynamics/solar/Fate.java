package org.ringhop.dynamics.solar;

/** How a large orbit ends. */
public enum Fate {
    /** It reaches Saturn's impact radius. */
    IMPACT,
    /** It comes back to a periapsis above that radius. */
    MISS,
    /** It leaves Saturn. */
    ESCAPE,
    /** The ephemeris ends before it comes back. */
    EPHEMERIS_END,
    /** It has no apsides, being circular. */
    NO_APSIS
}
