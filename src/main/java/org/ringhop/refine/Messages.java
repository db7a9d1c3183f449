package org.ringhop.refine;

import java.util.List;
import java.util.Locale;
import org.ringhop.dynamics.Propagation;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.NoAnswerException;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;
import org.ringhop.tour.Impact;
import org.ringhop.tour.Violation;

/** What this package says to users. */
final class Messages {
    static final String NOT_AN_IMPACT =
            "this tour does not end in Saturn, so only the odds of its last leg's crossings mean much";

    static final String NO_MASS = "the spacecraft has no mass, so Titan's air is left out; give mass_kg in its file";

    private static final String NO_ROOM = ", and it has no room for a burn; lower [refine] burn_clearance_days";

    private Messages() {}

    static void requireWithin(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw most >= Integer.MAX_VALUE
                    ? new BadInputException("%s is %s; give %s or more", what, value, least)
                    : new BadInputException("%s is %s; give %s to %s", what, value, least, most);
        }
    }

    static BadInputException circularModel() {
        return new BadInputException("a tour among circular moons has no real dates, so it cannot be flown under the"
                + " full forces; use model = \"ephemeris\"");
    }

    static BadInputException tooManyFlybys(int count) {
        return new BadInputException(
                "a tour of up to %d flybys can be refined, and this has %d; split it",
                RefineSettings.MOST_FLYBYS, count);
    }

    static NoAnswerException noRoomForBurn() {
        return new NoAnswerException("the leg is too short for a burn that keeps its distance from both flybys");
    }

    static NoAnswerException outOfOrder() {
        return new NoAnswerException("the leg takes no time");
    }

    static NoAnswerException escapes() {
        return new NoAnswerException("under the full forces the leg escapes from Saturn");
    }

    static NoAnswerException endsEarly(Propagation run) {
        if (run.ending() == Propagation.Ending.EPHEMERIS_END) {
            return new NoAnswerException(
                    "the ephemeris ends on the leg, at %s", run.end().epoch());
        }
        return run.impact()
                .map(hit ->
                        new NoAnswerException("under the full forces the leg hits %s at %s", hit.body(), hit.epoch()))
                .orElseGet(Messages::escapes);
    }

    static Obstacle openGap(int number, Shot shot, List<Slot> slots) {
        State gap = shot.stops()
                .get(shot.forward() - 1)
                .state()
                .relativeTo(shot.stops().get(shot.forward()).state());
        return new Obstacle(
                number,
                Obstacle.Kind.CONTINUITY,
                text(
                        "the leg does not join the next flyby: a gap of %.3f km and %.3f m/s is left%s",
                        gap.radius(), 1e3 * gap.speed(), slots.isEmpty() ? NO_ROOM : ""));
    }

    static Obstacle flybyTooLow(int number, Node node, double nearest) {
        return new Obstacle(
                number,
                Obstacle.Kind.ALTITUDE,
                text(
                        "the flyby of %s stays %.2f km below its least altitude and margin",
                        node.body(), nearest - node.periapsis()));
    }

    static Obstacle flybyTooFar(int number, Node node) {
        return new Obstacle(
                number,
                Obstacle.Kind.ALTITUDE,
                text("the flyby of %s drifts out to %.0f km, and is no longer one", node.body(), node.periapsis()));
    }

    /** Takes how far the bound is broken, in the unit of its gauge. */
    static Obstacle broken(int number, Bound bound, double excess) {
        double radius = bound.gauge().read(bound.state()) / Saturn.RADIUS;
        String message = switch (bound.kind()) {
            case RING ->
                text(
                        "the leg %s at %.3f RS, %.1f km short of a safe radius and its margin",
                        bound.gauge().trigger().isPresent() ? "crosses the ring plane" : "passes Saturn",
                        radius,
                        excess);
            case IMPACT ->
                text("the last periapsis stays at %.3f RS, %.1f km too high for impact and its margin", radius, excess);
            case ALTITUDE -> text("a pass of a moon on the leg stays %.1f km below the least altitude", excess);
            case ORBIT, CONTINUITY -> "the last orbit stays outside the ranges that it should end in";
        };
        return new Obstacle(number, bound.kind(), message);
    }

    static Obstacle notRepeated(int number, Obstacle.Kind limit) {
        return new Obstacle(
                number,
                limit,
                text(
                        "the optimiser met the %s limit on this leg, but the flight from end to end did not; raise the margins in [refine]",
                        limit.name().toLowerCase(Locale.ROOT)));
    }

    static Obstacle unproved(int number, Proof.Mismatch mismatch) {
        return new Obstacle(
                number,
                Obstacle.Kind.CONTINUITY,
                text(
                        "a second integrator ends the coast to %s %.3g km away, and %.0f km is allowed",
                        mismatch.epoch(), mismatch.position(), Proof.MOST_MISMATCH));
    }

    static Violation overBudget(int number, String what, double cost, double budget) {
        return new Violation(
                number,
                Violation.Limit.DELTA_V,
                text(
                        "under the full forces the %s takes %.3f m/s, over its budget of %.3f m/s",
                        what, 1e3 * cost, 1e3 * budget));
    }

    static String unconverged(Obstacle obstacle) {
        return text("no flyable trajectory was found: flyby %d: %s", obstacle.flyby(), obstacle.message());
    }

    static String beyondAuthority(int number, double duty) {
        return text(
                "flyby %d: as flown, the thrusters' duty is %.0f%%, beyond their authority; [limits] max_duty_percent keeps it higher up",
                number, 100 * duty);
    }

    static String staysAloft(Impact impact) {
        return text(
                "as flown, the path stays %.0f km above Saturn's flattened 1-bar surface; lower impact_radius_rs, or raise [refine] impact_margin_km",
                -impact.depth());
    }

    static String airExtrapolated(double altitude, Interval altitudes) {
        return text(
                "the last flyby, at %.0f km, is outside the %.0f to %.0f km of the air's model, so its drag is extrapolated",
                altitude, altitudes.least(), altitudes.greatest());
    }

    static String notLinear(Dispersion.Spread periapsis) {
        return text(
                "periapsis spreads by %.1f km, and by %.1f km to first order; the sigmas kept and the largest delivery error are first-order figures, so go by the sampled probabilities",
                periapsis.sigma(), periapsis.linearSigma().orElseThrow());
    }

    private static String text(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
