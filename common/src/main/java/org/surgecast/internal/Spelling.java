package org.surgecast.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a user may have meant. */
public final class Spelling {
    private Spelling() {}

    /** The end of a message, as in {@code ; did you mean 'Türkiye'?}, or nothing if no known name is close. */
    public static String hint(String given, Collection<String> known) {
        return known.stream()
                .filter(name -> 2 * edits(given, name) <= Math.min(given.length(), name.length()))
                .min(Comparator.comparingInt(name -> edits(given, name)))
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    /** The Levenshtein distance, in any letter case. */
    private static int edits(String one, String other) {
        String from = one.toLowerCase(Locale.ROOT);
        String to = other.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[to.length()];
    }
}
