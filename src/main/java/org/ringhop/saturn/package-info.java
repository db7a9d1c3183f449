/**
 * The model that everything shares: bodies, constants, rings, limits, time and the ephemeris interface.
 *
 * <p>Units are km, s and rad. Vectors are Saturn-centred (NAIF 699) in ICRF axes unless their name says otherwise.
 */
@NullMarked
package org.ringhop.saturn;

import org.jspecify.annotations.NullMarked;
