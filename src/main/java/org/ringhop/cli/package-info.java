/** The command line. Each command reads, calls the library, and prints. */
@NullMarked
package org.ringhop.cli;

import org.jspecify.annotations.NullMarked;
