package org.ringhop.saturn;

/**
 * The named regions of the ring plane, from Saturn's centre outward. Each runs from the edge of the one before it. The
 * names say what is there; {@link SafeCrossings} says what may be crossed.
 */
public enum Ring {
    PLANET("Saturn", Saturn.RADIUS),
    INNER_GAP("gap inside the D ring", 66_900),
    D("D ring", 74_510),
    C("C ring", 92_000),
    B("B ring", 117_580),
    CASSINI_DIVISION("Cassini Division", 122_170),
    A("A ring", 136_780),
    ROCHE_DIVISION("Roche Division", 139_826),
    F("F ring", 140_612),
    INNER_F_G_GAP("F-G gap", 149_000),
    JANUS_EPIMETHEUS("F-G gap (Janus-Epimetheus ring)", 154_000),
    OUTER_F_G_GAP("F-G gap", 166_000),
    G("G ring", 173_200),
    BEYOND("beyond the G ring", Double.POSITIVE_INFINITY);

    private final String label;
    private final double outerEdge;

    Ring(String label, double outerEdge) {
        this.label = label;
        this.outerEdge = outerEdge;
    }

    /** Returns the region that holds a radius, km. */
    public static Ring at(double radius) {
        for (Ring ring : values()) {
            if (radius < ring.outerEdge) {
                return ring;
            }
        }
        return BEYOND;
    }

    /** Returns the region's radii, km. */
    @SuppressWarnings("EnumOrdinal")
    public Interval radii() {
        return new Interval(this == PLANET ? 0 : values()[ordinal() - 1].outerEdge, outerEdge);
    }

    @Override
    public String toString() {
        return label;
    }
}
