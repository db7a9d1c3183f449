package org.ringhop.cli;

/** How a command ended. The order is that of the exit status. */
enum Outcome {
    DONE,
    /** A limit is broken, or nothing was found. The result is still printed. */
    NOT_MET,
    BAD_INPUT;

    /** Returns the outcome of a command that printed its result. */
    static Outcome metIf(boolean met) {
        return met ? DONE : NOT_MET;
    }

    int status() {
        return ordinal();
    }
}
