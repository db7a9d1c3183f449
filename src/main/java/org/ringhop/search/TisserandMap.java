package org.ringhop.search;

import java.util.List;
import java.util.Optional;
import org.ringhop.conic.Resonance;
import org.ringhop.conic.VInfinitySphere;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.Limits;
import org.ringhop.tour.Start;
import org.ringhop.tour.TourEngine;

/**
 * The orbits that share a start's encounter and v-infinity: the data of Figs. 5 to 7 and Table 5 of Yam et al. It covers
 * positive cranks on the start's side, inbound or outbound; negative cranks mirror them. Units are km, s and rad.
 *
 * @param start where the start's own orbit lies, unless it escapes
 * @param resonances those within reach, shortest period first
 * @param contours curves of one inclination (Fig. 5)
 * @param ovals the orbits that one flyby at its lowest turns into a given impact orbit (Fig. 5)
 * @param pockets for each period, the safe orbits that are one flyby from impact (Figs. 6 and 7)
 * @param penultimate the resonant orbits among those (Table 5)
 */
public record TisserandMap(
        Body body,
        VInfinitySphere sphere,
        Limits limits,
        Optional<Point> start,
        List<ResonantPeriod> resonances,
        List<Contour> contours,
        List<Oval> ovals,
        List<Pocket> pockets,
        List<Penultimate> penultimate) {
    /** Maps a start, with resonances of up to so many orbits of the moon. */
    public static TisserandMap of(TourEngine engine, Start start, int maxMoonRevs) {
        return new TisserandSurvey(engine, start, maxMoonRevs).map();
    }

    /** One orbit. Its inclination is to the moon's orbit, without sign. */
    public record Point(double period, double vacantNode, double relativeInclination) {}

    /** A resonance, and where it lies. */
    public record ResonantPeriod(Resonance resonance, double period, double pump) {}

    /** The orbits of one inclination, in order of period. */
    public record Contour(double relativeInclination, List<Point> points) {}

    /** An orbit whose vacant node is at the impact radius, and the closed curve of orbits one flyby from it. */
    public record Oval(Point impact, List<Point> outline) {}

    /** A range of crank, at one pump, that is safe and one flyby from impact. */
    public record Pocket(double period, double pump, Interval crank, Interval relativeInclination) {}

    /**
     * A resonant pocket.
     *
     * @param fewest the tour through it with the fewest flybys, if one of up to ten reaches it from the start
     */
    public record Penultimate(Resonance resonance, Pocket pocket, Optional<Way> fewest) {}

    /** The flybys of a tour, and the time from its first to its last. */
    public record Way(int flybys, double duration) {}
}
