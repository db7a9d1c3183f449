/** The command line. Each command reads, calls the library, and prints. */
@Internal
@NullMarked
package org.ringhop.cli;

import org.jspecify.annotations.NullMarked;
import org.ringhop.saturn.Internal;
