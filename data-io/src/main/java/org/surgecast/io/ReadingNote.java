package org.surgecast.io;

import java.util.Locale;

/**
 * One line of a reader's account of what it did to a file.
 *
 * @param kind what was done
 * @param message to what, with the option that changes it where there is one
 */
public record ReadingNote(Kind kind, String message) {
    /** What a reader did. Later versions may add kinds. */
    public enum Kind {
        /** It made a choice that the file leaves open. */
        ASSUMED,
        /** It left rows out. */
        SKIPPED,
        /** It added rows up. */
        SUMMED,
        /** It met the same row more than once. */
        REPEATED,
        /** It took counts as unknown. */
        UNKNOWN,
        /** It saw something that may mislead a forecast, such as a partial year. */
        CAUTION
    }

    /** Reads as in {@code skipped: 2 rows of totals or regions: "Total", "Africa"}. */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
