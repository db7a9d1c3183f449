/** Reads SPICE kernels: positions (SPK), attitude (CK) and spacecraft clocks. Written from NAIF's format documents. */
@NullMarked
package org.ringhop.spice;

import org.jspecify.annotations.NullMarked;
