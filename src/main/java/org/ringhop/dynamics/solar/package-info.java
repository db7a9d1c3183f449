/**
 * What the Sun does to a large orbit about Saturn in one revolution (Yam et al., long-period impact). {@link
 * org.ringhop.dynamics.solar.LastOrbit} flies one orbit, and {@link org.ringhop.dynamics.solar.SolarSweep} many.
 */
@NullMarked
package org.ringhop.dynamics.solar;

import org.jspecify.annotations.NullMarked;
