/**
 * Numerical integration of a spacecraft's motion about Saturn, and the events along the way. Start at {@link
 * org.ringhop.dynamics.Propagator}.
 *
 * <p>Units are km, s and rad. Vectors are Saturn-centred, in ICRF axes.
 */
@NullMarked
package org.ringhop.dynamics;

import org.jspecify.annotations.NullMarked;
