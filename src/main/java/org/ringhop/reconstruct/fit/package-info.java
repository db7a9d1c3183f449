/** Models fitted to the densities of many flybys: an atmosphere with bounds, a trend, and the jets of a plume. */
@NullMarked
package org.ringhop.reconstruct.fit;

import org.jspecify.annotations.NullMarked;
