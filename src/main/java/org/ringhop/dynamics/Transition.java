package org.ringhop.dynamics;

import org.hipparchus.linear.RealMatrix;
import org.ringhop.saturn.Internal;
import org.ringhop.saturn.State;

/**
 * The end of a coast, and how it depends on the start.
 *
 * @param matrix the 6 by 6 state transition matrix: position, km, then velocity, km/s, in ICRF axes
 */
@Internal
public record Transition(State end, RealMatrix matrix) {}
