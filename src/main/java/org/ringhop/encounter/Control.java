package org.ringhop.encounter;

/** What holds the attitude during a pass. */
public enum Control {
    WHEELS,
    THRUSTERS
}
