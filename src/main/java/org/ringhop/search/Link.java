package org.ringhop.search;

import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Resonance;
import org.ringhop.tour.Transfer;

/** A leg from one stop to another, with its crank still open. */
sealed interface Link {
    Stop from();

    /** The pump with which it leaves. */
    double pump();

    /** It arrives with the pump and crank that it left with. */
    record Resonant(Stop from, double pump, Resonance resonance) implements Link {}

    /** It has one crank at each end. */
    record NonResonant(Stop from, Transfer transfer, PumpCrank arrival) implements Link {
        @Override
        public double pump() {
            return transfer.departure().pump();
        }
    }
}
