package org.ringhop.tour;

import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Limits;
import org.ringhop.spice.SpiceEphemeris;

/** The initial conditions of Yam et al., and the engine that flies them. */
public final class Starts {
    public static final TourEngine ENGINE = new TourEngine(SpiceEphemeris.bundled(), Limits.DEFAULT);
    public static final Start A = new Start(
            Body.TITAN, Epoch.parse("2008-07-31T03:19:55"), 5.887, OrbitSize.resonance(4, 9), Math.toRadians(-62.24));
    public static final Start B = oneToOne("2010-06-21T01:28:22", 1.113);

    private Starts() {}

    /** A 1:1 orbit that meets Titan at 5.49 km/s. */
    public static Start oneToOne(String epoch, double crankDegrees) {
        return new Start(Body.TITAN, Epoch.parse(epoch), 5.49, OrbitSize.resonance(1, 1), Math.toRadians(crankDegrees));
    }
}
