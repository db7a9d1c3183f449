package org.ringhop.saturn;

import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;

/** Writes ISO 8601. It rounds the instant, not its digits, so that carries and leap seconds come out right. */
final class EpochPrinter {
    private EpochPrinter() {}

    static String iso(AbsoluteDate date, TimeScale scale, int decimals) {
        DateTimeComponents parts = date.shiftedBy(0.5 * Math.pow(10, -decimals)).getComponents(scale);
        TimeOffset second = parts.getTime().getSplitSecond();
        StringBuilder text = new StringBuilder(32);
        padded(text, parts.getDate().getYear(), 4).append('-');
        padded(text, parts.getDate().getMonth(), 2).append('-');
        padded(text, parts.getDate().getDay(), 2).append('T');
        padded(text, parts.getTime().getHour(), 2).append(':');
        padded(text, parts.getTime().getMinute(), 2).append(':');
        padded(text, second.getSeconds(), 2);
        if (decimals > 0) {
            int end = text.length() + 1 + decimals;
            padded(text.append('.'), second.getAttoSeconds(), 18).setLength(end);
        }
        return text.toString();
    }

    private static StringBuilder padded(StringBuilder text, long value, int width) {
        String digits = Long.toString(value);
        return text.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
    }
}
