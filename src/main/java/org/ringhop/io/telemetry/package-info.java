/** Telemetry files, the case file's settings for simulating and reconstructing, and the forms of a reconstruction. */
@NullMarked
package org.ringhop.io.telemetry;

import org.jspecify.annotations.NullMarked;
