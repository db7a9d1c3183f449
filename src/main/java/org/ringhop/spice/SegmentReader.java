package org.ringhop.spice;

/** Evaluates one SPK segment, in its own axes. It keeps the record that it last used, so it belongs to one thread. */
interface SegmentReader {
    /** Writes position, km, and velocity, km/s, into six places. */
    void state(double tdbSeconds, double[] state);

    /** Writes the position into the first three of six places, and may spoil the others. */
    default void position(double tdbSeconds, double[] state) {
        state(tdbSeconds, state);
    }
}
