package org.ringhop.search.capture;

import java.util.List;

/**
 * A planar tour.
 *
 * @param vInfinities at the start of each link, and at the end of the last, km/s
 * @param deltaV with orbit insertion, km/s
 */
record Route(Entry entry, List<Link> links, List<Double> vInfinities, double deltaV) {
    /** Returns the time to orbit insertion, s. */
    double duration() {
        return entry.duration() + links.stream().mapToDouble(Link::duration).sum();
    }
}
