package org.ringhop.saturn;

/**
 * How one point of the ring plane stands against the limits.
 *
 * @param radius km
 * @param margin km to the nearest edge of a safe band: positive inside the band, negative outside it
 */
public record RingVerdict(double radius, double margin) {
    public boolean safe() {
        return margin >= 0;
    }

    public Ring region() {
        return Ring.at(radius);
    }
}
