/** The one layer that reads text as people save it, and writes files that are whole or absent. */
@NullMarked
package org.ringhop.io.text;

import org.jspecify.annotations.NullMarked;
