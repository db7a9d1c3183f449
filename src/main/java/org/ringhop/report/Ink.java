package org.ringhop.report;

import java.util.List;
import java.util.Locale;

/** A colour. The named ones are Okabe and Ito's, which colour-blind readers can tell apart. */
record Ink(int rgb) {
    static final Ink BLUE = new Ink(0x0072B2);
    static final Ink SKY = new Ink(0x56B4E9);
    static final Ink GREEN = new Ink(0x009E73);
    static final Ink ORANGE = new Ink(0xE69F00);
    static final Ink VERMILION = new Ink(0xD55E00);
    static final Ink PURPLE = new Ink(0xCC79A7);
    static final Ink BLACK = new Ink(0x1C2430);
    static final Ink GREY = new Ink(0x8A93A0);
    static final Ink SAND = new Ink(0xD9BC82);
    static final Ink TAN = new Ink(0x9C8763);

    private static final List<Ink> SERIES = List.of(BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION, BLACK, GREY);

    /** Stops of viridis, which darken steadily and so keep their order in grey. */
    private static final int[] RAMP = {0x7AD151, 0x22A884, 0x2A788E, 0x414487, 0x440154};

    /** Returns the colour of one of several things that have no order. */
    static Ink series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** Returns the colour of one of several things in order, from light to dark. */
    static Ink ramp(int index, int count) {
        double at = count < 2 ? 2 : (RAMP.length - 1.0) * index / (count - 1);
        int stop = Math.min((int) at, RAMP.length - 2);
        return new Ink(RAMP[stop]).toward(RAMP[stop + 1], at - stop);
    }

    /** Returns a tint: 0 is white, and 1 is this colour. */
    Ink tint(double strength) {
        return toward(0xFFFFFF, 1 - strength);
    }

    private Ink toward(int other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((rgb >> shift & 0xFF) * (1 - share) + (other >> shift & 0xFF) * share) << shift;
        }
        return new Ink(mixed);
    }

    String css() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
