/** The one layer that reads text as people save it, and writes files that are whole or absent. */
@Internal
@NullMarked
package org.ringhop.io.text;

import org.jspecify.annotations.NullMarked;
import org.ringhop.saturn.Internal;
