/** Checks a trajectory that was made elsewhere against the rings and the moons. */
@NullMarked
package org.ringhop.dynamics.check;

import org.jspecify.annotations.NullMarked;
