/**
 * Attitude telemetry: a simulator that makes it, and the estimators that turn it into a density, a GM or a range.
 *
 * <p>Times are seconds from closest approach. Vectors are in spacecraft body axes. The spacecraft's quantities are SI.
 */
@NullMarked
package org.ringhop.reconstruct;

import org.jspecify.annotations.NullMarked;
