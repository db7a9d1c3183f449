package org.ringhop.spice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ringhop.saturn.Interval;

/** Sets of times, as lists of intervals. */
final class Spans {
    private Spans() {}

    /** Returns the same times in order, with intervals that touch or overlap joined. */
    static List<Interval> union(List<Interval> spans) {
        List<Interval> joined = new ArrayList<>();
        for (Interval span : spans.stream()
                .sorted(Comparator.comparingDouble(Interval::least))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && span.least() <= joined.get(last).greatest()) {
                Interval before = joined.get(last);
                joined.set(last, new Interval(before.least(), Math.max(before.greatest(), span.greatest())));
            } else {
                joined.add(span);
            }
        }
        return joined;
    }
}
