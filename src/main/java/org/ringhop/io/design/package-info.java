/** Reads and writes design files, and prints the tours that come of them. */
@NullMarked
package org.ringhop.io.design;

import org.jspecify.annotations.NullMarked;
