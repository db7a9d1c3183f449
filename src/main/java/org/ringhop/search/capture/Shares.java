package org.ringhop.search.capture;

import org.ringhop.saturn.Workers;

/** Lets the stages of a job fill one progress bar between them. */
final class Shares {
    private static final long WHOLE = 1000;

    private Shares() {}

    /** Returns workers whose progress fills the bar between two fractions. */
    static Workers of(Workers workers, double from, double to) {
        return new Workers(
                workers.threads(),
                (done, total) ->
                        workers.progress().report(Math.round(WHOLE * (from + (to - from) * done / total)), WHOLE));
    }
}
