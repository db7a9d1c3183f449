package org.ringhop.search;

import java.util.ArrayList;
import java.util.List;
import org.ringhop.conic.Resonance;

/**
 * The resonances that a search may use.
 *
 * @param moonPeriod s
 * @param leastPeriod the shortest orbit worth flying, s
 */
record Resonances(double moonPeriod, int mostMoonRevs, double leastPeriod) {
    /** Returns those in lowest terms whose leg lasts so many orbits of the moon, within a range of period, s. */
    List<Resonance> between(int moonRevs, double shortest, double longest) {
        double leg = moonRevs * moonPeriod;
        int most = (int) Math.min(Resonance.MOST_REVS, leg / Math.max(shortest, leastPeriod) + 1e-9);
        List<Resonance> found = new ArrayList<>();
        for (int revs = (int) Math.max(1, leg / longest); revs <= most; revs++) {
            Resonance resonance = new Resonance(moonRevs, revs);
            if (resonance.inLowestTerms()) {
                found.add(resonance);
            }
        }
        return found;
    }
}
