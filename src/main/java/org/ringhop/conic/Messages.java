package org.ringhop.conic;

import org.ringhop.saturn.BadInputException;

/** What this package says to users. */
final class Messages {
    private Messages() {}

    static BadInputException notAResonance(String text) {
        return new BadInputException(
                "\"%s\" is not a resonance; write \"n:m\", for n orbits of the moon to m of the spacecraft, each from 1 to %d",
                text, Resonance.MOST_REVS);
    }
}
