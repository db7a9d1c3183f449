package org.ringhop.io.encounter;

import java.math.BigDecimal;
import java.math.MathContext;

/** Keeps the last bits of a change of units out of the files that people read. */
final class Tidy {
    private static final MathContext DIGITS = new MathContext(12);

    private Tidy() {}

    static double round(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }

    static double degrees(double radians) {
        return round(Math.toDegrees(radians));
    }
}
