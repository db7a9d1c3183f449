/** Prints the events of a trajectory, and the results of {@code propagate} and {@code solar}, as text, JSON and CSV. */
@Internal
@NullMarked
package org.ringhop.io.event;

import org.jspecify.annotations.NullMarked;
import org.ringhop.saturn.Internal;
