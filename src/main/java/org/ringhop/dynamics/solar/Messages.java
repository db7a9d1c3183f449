package org.ringhop.dynamics.solar;

import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;

/** All that this package says to a user. */
final class Messages {
    private Messages() {}

    static BadInputException inclinationOutOfRange(double inclination) {
        return new BadInputException(
                "an inclination of %.1f degrees cannot be swept; give 0 or more, and less than 90",
                Math.toDegrees(inclination));
    }

    static BadInputException periodOutOfRange(double period) {
        return new BadInputException(
                "a period of %.1f days cannot be swept; give %.0f to %.0f days",
                period / Epoch.DAY, SolarGrid.SHORTEST_PERIOD / Epoch.DAY, SolarGrid.LONGEST_PERIOD / Epoch.DAY);
    }

    static BadInputException periapsisOutOfRange(double radii) {
        return new BadInputException(
                "an orbit with periapsis at %.3f RS does not pass Titan's distance, where the sweep starts; set"
                        + " periapsis_rs in [solar] to %.2f or less",
                radii, SolarGrid.START_RADIUS / Saturn.RADIUS);
    }

    static BadInputException startsOnImpact(double periapsis, double impactRadius) {
        return new BadInputException(
                "periapsis is at %.3f RS, so these orbits impact without the Sun; set periapsis_rs in [solar] above"
                        + " %.3f",
                periapsis / Saturn.RADIUS, impactRadius / Saturn.RADIUS);
    }

    static BadInputException gridTooCoarse() {
        return new BadInputException(
                "the sweep is too coarse; give it a plane and at least %d orientations", SolarGrid.FEWEST_ORIENTATIONS);
    }

    static BadInputException tooManyOrbits(long orbits) {
        return new BadInputException(
                "the sweep has %,d orbits, and the limit is %,d; take longer steps or fewer inclinations",
                orbits, SolarGrid.MOST_ORBITS);
    }
}
