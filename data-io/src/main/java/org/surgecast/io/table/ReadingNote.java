package org.surgecast.io.table;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thing that a reader did to a file, or saw in it. Immutable. */
public final class ReadingNote {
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

    private final Kind kind;
    private final String message;

    private ReadingNote(Kind kind, String message) {
        this.kind = Objects.requireNonNull(kind, "kind");
        this.message = Objects.requireNonNull(message, "message");
    }

    /** A note of this kind. */
    public static ReadingNote of(Kind kind, String message) {
        return new ReadingNote(kind, message);
    }

    /** What was done. */
    public Kind kind() {
        return kind;
    }

    /** To what, with the option that changes it where there is one. It is for people, and its wording may change. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadingNote that && kind == that.kind && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), message);
    }

    /** Reads as in {@code skipped: 2 rows of totals or regions: "Total", "Africa"}. */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
