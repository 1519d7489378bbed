package org.surgecast.panel;

import org.surgecast.internal.Checks;

/**
 * The name of one flow. Keys sort by destination, then origin, in character order whatever the locale.
 *
 * @param destination where people arrive, such as {@code North Dakota}
 * @param origin where they come from, such as {@code Bhutan}
 */
public record SeriesKey(String destination, String origin) implements Comparable<SeriesKey> {
    /** Names a sum in a forecast. A panel refuses it, in any letter case, since totals are made from paths. */
    public static final String TOTAL = "Total";

    /** Refuses blank names. */
    public SeriesKey {
        Checks.notBlank("destination", destination);
        Checks.notBlank("origin", origin);
    }

    @Override
    public int compareTo(SeriesKey other) {
        int order = destination.compareTo(other.destination);
        return order != 0 ? order : origin.compareTo(other.origin);
    }

    /** Reads as in {@code Bhutan to North Dakota}. */
    @Override
    public String toString() {
        return origin + " to " + destination;
    }
}
