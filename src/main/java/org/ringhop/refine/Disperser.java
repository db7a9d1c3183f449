package org.ringhop.refine;

/** x */
public final class Disperser { public static final int MOST_SAMPLES = 1_000_000; }
