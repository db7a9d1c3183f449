package org.ringhop.tour;

import java.util.Locale;
import org.ringhop.conic.Leveraging;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Targeter.Flight;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;

/** What is said of leveraging legs, hops and dated legs. */
final class LegMessages {
    private LegMessages() {}

    static BadInputException noLeveraging(Leveraging kind, Approach approach, double arrival) {
        return new BadInputException(
                "no %s leg with a burn at %s takes v-infinity at %s from %.4f to %.4f km/s; ask for a smaller change, or"
                        + " another resonance",
                kind.resonance(),
                kind.apse().name().toLowerCase(Locale.ROOT),
                approach.body(),
                approach.sphere().vInfinity(),
                arrival);
    }

    static BadInputException impossibleLeg() {
        return new BadInputException(
                "a leg needs a moon to meet, a v-infinity above zero, and its burn within its time");
    }

    static BadInputException hopNeedsDate(Body to) {
        return new BadInputException(
                "on the ephemeris a leg to %s needs its date; give leg_days, or use model = \"circular\"", to);
    }

    static BadInputException datedHopNeedsEphemeris() {
        return new BadInputException(
                "the circular model has no phasing between moons; remove leg_days, or use model = \"ephemeris\"");
    }

    static BadInputException hopToSameMoon(Body to) {
        return new BadInputException("a hop goes to another moon, and this flyby is of %s already; remove to", to);
    }

    static BadInputException hopOutOfPlane(PumpCrank departure) {
        return new BadInputException(
                "a hop must lie in the moons' plane, and its crank is %.3f degrees; give crank_deg = 0 or 180",
                Math.toDegrees(departure.crank()));
    }

    static BadInputException hopFallsShort(Body to, double radius, Orbit orbit) {
        return new BadInputException(
                "the orbit after it runs from %.3f to %.3f RS, and does not come to %s at %.3f RS; change its pump",
                orbit.periapsis() / Saturn.RADIUS, orbit.apoapsis() / Saturn.RADIUS, to, radius / Saturn.RADIUS);
    }

    static BadInputException datedLegEscapes() {
        return new BadInputException("a leg with leg_days must stay bound to Saturn; raise its pump or lower its burn");
    }

    static BadInputException datedLegMisses(Body to, Flight given) {
        return new BadInputException(
                "the leg misses %s by %.0f km, too far to correct; check leg_days, the turn and the start's epoch",
                to, given.miss().getNorm());
    }

    static String retargeted(Body to, Flight given, Flight closed) {
        return String.format(
                Locale.ROOT,
                "as given, the leg misses %s by %.1f km, at a v-infinity of %.4f km/s; its aim was moved %.3f degrees and"
                        + " its burn %.2f m/s",
                to,
                given.miss().getNorm(),
                given.vInfinity(),
                Math.toDegrees(given.aim().heading().angleTo(closed.aim().heading())),
                1000 * given.aim().burnVnb().distance(closed.aim().burnVnb()));
    }

    static String burnTooNear(double coast, double least) {
        return String.format(
                Locale.ROOT,
                "a burn falls %.2f days from a flyby, and min_coast_days is %.2f",
                coast / Epoch.DAY,
                least / Epoch.DAY);
    }

    static String notCaptured(Body moon) {
        return "the last leg does not arrive at " + moon + ", so no orbit insertion is counted";
    }
}
