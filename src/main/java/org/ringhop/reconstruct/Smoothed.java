package org.ringhop.reconstruct;

/** A smooth curve through noisy values, and its first two derivatives, at the times of those values. */
record Smoothed(double[] value, double[] slope, double[] curvature) {}
