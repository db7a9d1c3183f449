package org.ringhop.search.capture;

import org.ringhop.conic.Bending;
import org.ringhop.conic.Heading;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.VInfinitySphere;
import org.ringhop.saturn.Ephemeris;

/**
 * The flyby at a stop, and the ways that it can leave.
 *
 * @param turn the most that it may turn, rad
 * @param moonPeriod s
 */
record Departure(Stop stop, VInfinitySphere sphere, PumpCrank arriving, double turn, double moonPeriod) {
    /** The share of each limit that the beam may use, which leaves the polish inside its barriers. */
    static final double USABLE = 0.999;

    static Departure of(Problem problem, Ephemeris ephemeris, Stop stop) {
        Moon moon = problem.moon(stop.stage());
        return new Departure(
                stop,
                new VInfinitySphere(ephemeris.state(moon.body(), stop.epoch()), stop.vInfinity()),
                stop.heading().toPumpCrank(),
                USABLE * Bending.at(moon.body(), ephemeris, stop.vInfinity()).angle(moon.minAltitude()),
                ephemeris.period(moon.body()));
    }

    /** Returns the heading with a signed pump, rad, that lies as near to the moon's plane as the turn allows. */
    Heading toward(double signedPump) {
        double pump = Math.abs(signedPump);
        double toPlane = Math.IEEEremainder((signedPump > 0 ? 0 : Math.PI) - arriving.crank(), 2 * Math.PI);
        double cos = PumpCrank.cosCrankChange(arriving.pump(), pump, USABLE * turn);
        double reach = Math.acos(Math.max(-1, Math.min(1, cos)));
        // Inbound and outbound are the two halves of the crank, and the leg needs its own half whatever the turn.
        double change = Math.min(Math.abs(toPlane), Math.abs(toPlane) > reach + 1.2 ? Math.PI : reach);
        return Heading.of(new PumpCrank(pump, arriving.crank() + Math.copySign(change, toPlane)));
    }

    /** Returns the heading at the edge of the turn, on the way to one beyond it. */
    Heading edge(Heading beyond) {
        Heading from = stop.heading();
        double swing = Math.IEEEremainder(beyond.azimuth() - from.azimuth(), 2 * Math.PI);
        double rise = beyond.elevation() - from.elevation();
        double share = 1;
        Heading heading = beyond;
        for (int step = 0; step < 3; step++) {
            share *= USABLE * turn / from.angleTo(heading);
            heading = new Heading(from.azimuth() + share * swing, from.elevation() + share * rise);
        }
        return heading;
    }

    /** Returns when, s, to trim a leg that needs no burn: a quarter turn before a node, where it best moves the plane. */
    static double trimTime(double duration, double orbitPeriod, double minCoast) {
        double time = duration - 0.25 * orbitPeriod;
        while (duration - time < 1.01 * minCoast) {
            time -= 0.5 * orbitPeriod;
        }
        return time > Math.max(0.25 * duration, 1.01 * minCoast) ? time : 0.5 * duration;
    }
}
