package org.ringhop.tour;

import org.ringhop.conic.Bending;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;

/**
 * The burn at closest approach that ends a tour in a circular orbit about a moon.
 *
 * @param vInfinity km/s
 * @param altitude km
 * @param deltaV km/s
 */
public record Insertion(Body moon, Epoch epoch, double vInfinity, double altitude, double deltaV) {
    /** Returns the cost, km/s, of going from a hyperbola into a circular orbit at an altitude, km. */
    public static double cost(Bending arrival, double altitude) {
        double circularSquared = arrival.gm() / (arrival.radius() + altitude);
        return Math.sqrt(arrival.vInfinity() * arrival.vInfinity() + 2 * circularSquared) - Math.sqrt(circularSquared);
    }
}
