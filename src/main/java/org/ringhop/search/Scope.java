package org.ringhop.search;

/**
 * How far a search looks.
 *
 * @param maxMoonRevs the longest leg, in orbits of the moon
 * @param maxDuration the longest tour, s, from the first flyby to the end of the last leg; may be infinite
 */
public record Scope(int maxFlybys, int maxMoonRevs, double maxDuration, Transfers transfers) {
    /** Ten flybys, on resonant legs of up to nine orbits of the moon. */
    public static final Scope DEFAULT = new Scope(10, 9, Double.POSITIVE_INFINITY, Transfers.RESONANT);

    /** Which legs may be used. */
    public enum Transfers {
        RESONANT,
        ANY
    }
}
