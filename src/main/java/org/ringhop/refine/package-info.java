/**
 * From patched conics to a flyable path. {@link org.ringhop.refine.Refiner} finds the continuous trajectory of least
 * delta-v under the full forces, and {@link org.ringhop.refine.Disperser} the odds that its last leg ends as planned.
 * Units are km, s and rad; vectors are Saturn-centred, in ICRF axes.
 */
@NullMarked
package org.ringhop.refine;

import org.jspecify.annotations.NullMarked;
