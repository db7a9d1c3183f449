package org.ringhop.tour;

import org.ringhop.saturn.RingVerdict;
import org.ringhop.saturn.State;

/** A pass through Saturn's true equator. A conic repeats it on every revolution; the state is that of the first. */
public record Crossing(State state, RingVerdict verdict) {}
