package org.ringhop.tour;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ringhop.conic.Bending;
import org.ringhop.conic.Resonance;
import org.ringhop.conic.VInfinitySphere;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.RingVerdict;
import org.ringhop.saturn.SafeCrossings;
import org.ringhop.saturn.Saturn;

/** What this package says to users. */
final class Messages {
    private Messages() {}

    static BadInputException impossibleStart() {
        return new BadInputException("a start needs a moon, a v-infinity above zero and a finite crank");
    }

    static BadInputException flybyCount(int count) {
        return new BadInputException("a tour has 1 to %d flybys, and this has %d", Itinerary.MOST_FLYBYS, count);
    }

    static BadInputException unreachable(OrbitSize size, double period, VInfinitySphere sphere, List<Resonance> near) {
        String asked = size instanceof OrbitSize.Resonant resonant
                ? text("resonance %s (%s)", resonant.resonance(), days(period))
                : "a period of " + days(period);
        double longest = sphere.period(0);
        String range = Double.isInfinite(sphere.period(Math.PI))
                ? "every orbit escapes"
                : text("periods run from %s to %s", days(sphere.period(Math.PI)), days(longest));
        return new BadInputException(
                "%s is out of reach at a v-infinity of %.3f km/s, where %s; %s",
                asked, sphere.vInfinity(), range, suggest(near));
    }

    static BadInputException notResonant(double period, Approach approach, List<Resonance> near) {
        return new BadInputException(
                "the orbit after it (period: %s) does not return to %s for the next flyby; give a resonance or a transfer; %s",
                days(period), approach.body(), suggest(near));
    }

    private static String suggest(List<Resonance> near) {
        return near.isEmpty()
                ? "no resonance is in reach, so change the v-infinity"
                : near.stream()
                        .map(Resonance::toString)
                        .collect(Collectors.joining(", ", "the nearest resonances in reach are ", ""));
    }

    static BadInputException altitudeTooHigh(double altitude, double bend, double needed, Bending bending) {
        double lowEnough = bending.altitude(needed);
        return new BadInputException(
                "a flyby at %.0f km turns at most %.2f degrees, and this orbit needs %.2f; %s",
                altitude,
                Math.toDegrees(bend),
                Math.toDegrees(needed),
                lowEnough > 0
                        ? text("fly at %.0f km or lower, or choose a nearer orbit", Math.floor(lowEnough))
                        : "no altitude gives that, so choose a nearer orbit");
    }

    static BadInputException altitudeTooLow(double altitude, double bend, double most) {
        return new BadInputException(
                "a flyby at %.0f km turns %.2f degrees, and no crank of this orbit is more than %.2f away; fly higher",
                altitude, Math.toDegrees(bend), Math.toDegrees(most));
    }

    static BadInputException belowSurface(double bend, Approach approach, double minAltitude) {
        return new BadInputException(
                "the turn of %.2f degrees would pass below the surface of %s, which turns at most %.2f degrees at the limit"
                        + " of %.0f km and %.2f at the surface; spread it over more flybys",
                Math.toDegrees(bend),
                approach.body(),
                Math.toDegrees(approach.bending().angle(minAltitude)),
                minAltitude,
                Math.toDegrees(approach.bending().angle(0)));
    }

    static BadInputException noTurn() {
        return new BadInputException("this flyby turns nothing, so it has no closest approach; choose another");
    }

    static BadInputException noTransfer(Transfer.Kind kind, int revolutions, Approach approach) {
        return new BadInputException(
                "no %s transfer of %d revolutions and about this period meets %s at %.3f km/s; change the period or"
                        + " spacecraft_revs",
                name(kind), revolutions, approach.body(), approach.sphere().vInfinity());
    }

    static BadInputException transferTooLong(Approach approach) {
        return new BadInputException(
                "the transfer may last over %d orbits of %s; give a shorter period or fewer revolutions",
                Transfer.MOST_MOON_REVS, approach.body());
    }

    static BadInputException transferOutOfReach(Transfer nearest, Approach approach) {
        return new BadInputException(
                "the nearest %s transfer has a period of %s and a crank of %.2f degrees, a turn of %.2f degrees from the"
                        + " arriving crank of %.2f, and %s turns at most %.2f at its surface; choose another kind, period or"
                        + " spacecraft_revs, or turn that way with earlier flybys",
                name(nearest.kind()),
                days(nearest.arc().orbit().period()),
                Math.toDegrees(nearest.departure().crank()),
                Math.toDegrees(approach.direction().angleTo(nearest.departure())),
                Math.toDegrees(approach.direction().crank()),
                approach.body(),
                Math.toDegrees(approach.bending().angle(0)));
    }

    static String nearestTransfer(Transfer flown, double altitude) {
        return text(
                "the moon's motion fixes a transfer; the nearest %s one has a period of %s and a crank of %.2f degrees,"
                        + " from %.0f km",
                name(flown.kind()),
                days(flown.arc().orbit().period()),
                Math.toDegrees(flown.departure().crank()),
                altitude);
    }

    static String ofFlyby(int number, String note) {
        return "flyby " + number + ": " + note;
    }

    static String nearlyResonant(Resonance resonance, double miss) {
        return text(
                "the leg is taken as resonance %s, though its period returns %.0f km from the moon", resonance, miss);
    }

    static String escapes() {
        return "the orbit after it escapes Saturn";
    }

    static String staysAloft(Impact impact) {
        return text(
                "the path reaches the impact radius at latitude %.1f degrees, but stays %.0f km above Saturn's flattened"
                        + " 1-bar surface; lower impact_radius_rs to be sure of entry",
                Math.toDegrees(impact.latitude()), -impact.depth());
    }

    static String unsafeStart(RingVerdict verdict) {
        return text(
                "the orbit that arrives at the first flyby meets the ring plane at %s; the limits do not apply to it",
                place(verdict));
    }

    static String doubtfulStart(RingVerdict vacant, RingVerdict crossing) {
        return text(
                "the orbit that arrives at the first flyby has its vacant node at %s, and crosses the true equator at %s;"
                        + " the limits do not apply to it",
                place(vacant), place(crossing));
    }

    static String unsafeCrossing(RingVerdict verdict, SafeCrossings safe) {
        Interval band = safe.nearestBand(verdict.radius()).times(1 / Saturn.RADIUS);
        return text(
                "the leg crosses the ring plane at %s, %.0f km short of the safe band %s %.3f RS",
                place(verdict),
                -verdict.margin(),
                verdict.radius() / Saturn.RADIUS < band.least() ? "that begins at" : "that ends at",
                verdict.radius() / Saturn.RADIUS < band.least() ? band.least() : band.greatest());
    }

    static String unsafeSweep(RingVerdict verdict) {
        return text("the leg lies in the ring plane, and sweeps through %s", place(verdict));
    }

    static String hitsSaturnEarly(double lowest) {
        return text("the leg falls to %.3f RS and hits Saturn before the tour's end", lowest / Saturn.RADIUS);
    }

    static String tooLow(Flyby flyby) {
        return text(
                "the flyby of %s at %.1f km is below the limit of %.0f km, which turns at most %.2f degrees",
                flyby.body(),
                flyby.altitude(),
                flyby.minAltitude(),
                Math.toDegrees(flyby.bending().angle(flyby.minAltitude())));
    }

    static String tooMuchDuty(Flyby flyby, Limits limits) {
        return text(
                "the flyby at %.1f km needs a thruster duty of %.1f%%, over the limit of %.1f%%",
                flyby.altitude(), 100 * flyby.duty().orElseThrow(), 100 * limits.maxDuty());
    }

    static String beyondAuthority(double duty) {
        return text(
                "the drag needs a thruster duty of %.0f%% in the ram attitude, which is more than the thrusters have",
                100 * duty);
    }

    static String sunIgnored(double period) {
        return text(
                "a conic is a poor guide to an orbit of %s; add [forces] to have the Sun's pull integrated",
                days(period));
    }

    static String endOfEphemeris(Epoch epoch) {
        return text("the ephemeris ends at %s, before the orbit after it comes down", epoch);
    }

    static String hitsMoon(Body moon, Epoch epoch) {
        return text("the orbit after it hits %s at %s", moon, epoch);
    }

    static String missesSaturn(double periapsis) {
        return text("the orbit after it misses Saturn, with a periapsis of %.3f RS", periapsis / Saturn.RADIUS);
    }

    static BadInputException fallNotLast() {
        return new BadInputException("only the last leg can be integrated; give this one a resonance or a transfer");
    }

    static String legTooDear(double deltaV, Limits limits) {
        return text("the leg takes %.2f m/s, over its limit of %.2f", 1000 * deltaV, 1000 * limits.legDeltaV());
    }

    static String tourTooDear(double deltaV, Limits limits) {
        return text(
                "the tour takes %.2f m/s, and passes its budget of %.2f here", 1000 * deltaV, 1000 * limits.deltaV());
    }

    private static String place(RingVerdict verdict) {
        return text("%.3f RS (%s)", verdict.radius() / Saturn.RADIUS, verdict.region());
    }

    private static String name(Transfer.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String days(double seconds) {
        return Double.isInfinite(seconds) ? "escape" : text("%.3f days", seconds / Epoch.DAY);
    }

    private static String text(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
