/** Reads trajectories that other tools wrote (OEM, SPK, Horizons, xyzv, CSV), and writes OEM and CSV. */
@NullMarked
package org.ringhop.io.trajectory;

import org.jspecify.annotations.NullMarked;
