/** The files of a flyby: the case, its geometry, the spacecraft, the gas models, attitudes, and measured densities. */
@NullMarked
package org.ringhop.io.encounter;

import org.jspecify.annotations.NullMarked;
