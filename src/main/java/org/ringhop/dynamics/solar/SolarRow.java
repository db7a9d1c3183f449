package org.ringhop.dynamics.solar;

import java.util.List;
import java.util.Optional;
import org.ringhop.conic.SolarGeometry.Quadrant;
import org.ringhop.saturn.Interval;

/**
 * One period in one plane, at every orientation.
 *
 * @param period s
 * @param samples on the grid, in order of longitude
 * @param best the orientation, between those of the grid, whose next periapsis is lowest; empty if none comes back
 * @param windows the orientations that impact with no burn
 */
public record SolarRow(
        OrbitPlane plane, double period, List<SolarSample> samples, Optional<SolarSample> best, List<Window> windows) {
    public SolarRow {
        samples = List.copyOf(samples);
        windows = List.copyOf(windows);
    }

    /** Returns how many of the samples have a fate. */
    public long count(Fate fate) {
        return samples.stream().filter(sample -> sample.fate() == fate).count();
    }

    /**
     * A range of orientations.
     *
     * @param longitudes rad, as {@link SolarSample#longitude} counts; the far end may pass 2 pi
     */
    public record Window(Interval longitudes) {
        /** Returns the quadrant that holds the middle. */
        public Quadrant quadrant() {
            return SolarSample.quadrantOf(longitudes.middle());
        }

        /** Returns the angles from the Sun-Saturn line, rad. They pass 0 or pi/2 where the window leaves its quadrant. */
        public Interval orientations() {
            double middle = SolarSample.orientationIn(quadrant(), longitudes.middle());
            return new Interval(middle - longitudes.width() / 2, middle + longitudes.width() / 2);
        }
    }
}
