package org.ringhop.dynamics;

import org.ringhop.saturn.Epoch;

/** When a burn is made or a run ends: at an epoch, or at the next apsis of one kind. */
public sealed interface Moment {
    /** A fixed epoch. */
    record At(Epoch epoch) implements Moment {}

    /** The next such apsis that is more than a second from the start, and from the burn before. */
    enum Apsis implements Moment {
        PERIAPSIS,
        APOAPSIS;

        boolean is(Event event) {
            return this == PERIAPSIS ? event instanceof Event.Periapsis : event instanceof Event.Apoapsis;
        }
    }
}
