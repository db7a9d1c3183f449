/**
 * The patched-conic engine. {@link org.ringhop.tour.TourEngine} flies an {@link org.ringhop.tour.Itinerary} and checks
 * it against the limits. Units are km, s and rad; vectors are Saturn-centred, in ICRF axes.
 */
@NullMarked
package org.ringhop.tour;

import org.jspecify.annotations.NullMarked;
