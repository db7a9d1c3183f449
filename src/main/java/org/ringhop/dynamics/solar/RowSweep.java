package org.ringhop.dynamics.solar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringhop.dynamics.Propagator;
import org.ringhop.saturn.Interval;

/** Finds the best orientation and the windows of one row, between the samples of its grid. */
final class RowSweep {
    private RowSweep() {}

    static SolarRow finish(Family family, OrbitPlane plane, double period, List<SolarSample> samples) {
        // A window narrower than the grid's step lies round a least periapsis, so those join the samples.
        int count = samples.size();
        double step = 2 * Math.PI / count;
        List<SolarSample> dips = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            SolarSample here = samples.get(index);
            if (periapsis(here) < periapsis(samples.get((index + count - 1) % count))
                    && periapsis(here) <= periapsis(samples.get((index + 1) % count))) {
                dips.add(family.sample(family.lowest(here.longitude() - step, here.longitude() + step)));
            }
        }
        List<SolarSample> all = Stream.concat(samples.stream(), dips.stream())
                .sorted(Comparator.comparingDouble(SolarSample::longitude))
                .toList();
        Optional<SolarSample> best = all.stream()
                .filter(sample -> sample.revolution().isPresent())
                .min(Comparator.comparingDouble(RowSweep::periapsis));
        return new SolarRow(plane, period, samples, best, windows(family, all));
    }

    private static List<SolarRow.Window> windows(Family family, List<SolarSample> ring) {
        if (ring.stream().allMatch(sample -> sample.fate() == Fate.IMPACT)) {
            return List.of(new SolarRow.Window(new Interval(0, 2 * Math.PI)));
        }
        List<SolarRow.Window> windows = new ArrayList<>();
        for (int before = 0; before < ring.size(); before++) {
            if (!hits(ring, before) && hits(ring, before + 1)) {
                int last = before + 1;
                while (hits(ring, last + 1)) {
                    last++;
                }
                windows.add(new SolarRow.Window(new Interval(
                        family.edge(longitude(ring, before + 1), longitude(ring, before)),
                        family.edge(longitude(ring, last), longitude(ring, last + 1)))));
            }
        }
        return windows;
    }

    private static boolean hits(List<SolarSample> ring, int index) {
        return ring.get(index % ring.size()).fate() == Fate.IMPACT;
    }

    private static double longitude(List<SolarSample> ring, int index) {
        int turns = index / ring.size();
        return ring.get(index % ring.size()).longitude() + 2 * Math.PI * turns;
    }

    private static double periapsis(SolarSample sample) {
        return sample.revolution().map(Revolution::periapsis).orElse(Propagator.ESCAPE_RADIUS);
    }
}
