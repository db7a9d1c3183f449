package org.ringhop.reconstruct;

/** How a paper's method smooths telemetry before it differentiates it. */
public enum Smoother {
    /** A least-squares polynomial: Wang and Lee's Eq. 7, and Krening's first method. */
    POLYNOMIAL,
    /** A fifth-order low-pass filter, run forward and backward so that it has no lag: Krening's second method. */
    BUTTERWORTH,
    /** The sum of two hyperbolic tangents, by Nelder and Mead's simplex: Sarani's Eq. 7. */
    TWO_TANH;

    /** Returns the name that users type. */
    @Override
    public String toString() {
        return Messages.word(this);
    }
}
