/** Turns each command's result into one HTML page of charts and tables that opens offline. */
@NullMarked
package org.ringhop.report;

import org.jspecify.annotations.NullMarked;
