package org.ringhop.io.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Compares names as people type them. */
public final class Names {
    private static final int LONGEST = 80;

    private Names() {}

    /** Returns a key or a choice in lower case, with one underscore for each run of spaces, hyphens or underscores. */
    public static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", "_");
    }

    /** Returns the known name that was most likely meant: one that differs by a slip, or by its unit. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = plain(name);
        if (typed.isEmpty() || typed.length() > LONGEST) {
            return Optional.empty();
        }
        return known.stream()
                .filter(each -> plain(each).startsWith(typed + "_")
                        || distance(typed, plain(each)) <= Math.max(2, each.length() / 3))
                .min(Comparator.comparingInt(each -> distance(typed, plain(each))));
    }

    /** Levenshtein's distance, by the method of Wagner and Fischer with one row. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
