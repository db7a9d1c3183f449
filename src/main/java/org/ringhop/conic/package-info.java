/**
 * Two-body motion and the geometry of a gravity assist: Kepler, Lambert, the v-infinity sphere, the B-plane and
 * Tisserand's criterion. Equation numbers are those of Yam, Davis, Longuski and Howell, "Saturn Impact Trajectories for
 * Cassini End-of-Life" (2007).
 */
@NullMarked
package org.ringhop.conic;

import org.jspecify.annotations.NullMarked;
