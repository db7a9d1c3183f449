package org.ringhop.saturn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The radii at which the ring plane may be crossed.
 *
 * @param bands km; sorted, with bands that touch or overlap joined
 */
public record SafeCrossings(List<Interval> bands) {
    /** The gap between the F and G rings, and all that lies beyond the G ring (Yam et al., Eq. 27). */
    public static final SafeCrossings DEFAULT = new SafeCrossings(List.of(
            new Interval(2.347, 2.730).times(Saturn.RADIUS),
            new Interval(2.917, Double.POSITIVE_INFINITY).times(Saturn.RADIUS)));

    public SafeCrossings {
        List<Interval> joined = new ArrayList<>();
        for (Interval band : bands.stream()
                .sorted(Comparator.comparingDouble(Interval::least))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && band.least() <= joined.get(last).greatest()) {
                Interval before = joined.get(last);
                joined.set(last, new Interval(before.least(), Math.max(before.greatest(), band.greatest())));
            } else {
                joined.add(band);
            }
        }
        if (joined.isEmpty()) {
            throw Messages.noSafeBand();
        }
        bands = List.copyOf(joined);
    }

    /** Returns the band that holds a radius, km, or else the band nearest to it. */
    public Interval nearestBand(double radius) {
        Interval nearest = bands.get(0);
        for (Interval band : bands) {
            if (band.margin(radius) > nearest.margin(radius)) {
                nearest = band;
            }
        }
        return nearest;
    }

    /** Judges a crossing at one radius, km. */
    public RingVerdict judge(double radius) {
        return new RingVerdict(radius, nearestBand(radius).margin(radius));
    }

    /** Judges a path that lies in the ring plane and sweeps these radii, km, by its worst point. */
    public RingVerdict judgeSweep(Interval radii) {
        List<Double> candidates = new ArrayList<>(List.of(radii.least()));
        if (Double.isFinite(radii.greatest())) {
            candidates.add(radii.greatest());
        } else if (Double.isFinite(bands.get(bands.size() - 1).greatest())) {
            candidates.add(
                    2 * Math.max(radii.least(), bands.get(bands.size() - 1).greatest()));
        }
        for (int i = 1; i < bands.size(); i++) {
            double between = 0.5 * (bands.get(i - 1).greatest() + bands.get(i).least());
            if (radii.contains(between)) {
                candidates.add(between);
            }
        }
        return candidates.stream()
                .map(this::judge)
                .min(Comparator.comparingDouble(RingVerdict::margin))
                .orElseThrow();
    }
}
