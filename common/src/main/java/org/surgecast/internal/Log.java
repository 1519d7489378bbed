package org.surgecast.internal;

import java.util.List;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * All that the library logs: notes at WARN under {@code org.surgecast.notes}, and stages at DEBUG under
 * {@code org.surgecast.stages}.
 */
public final class Log {
    /** The commands set this system property, as they print the notes themselves. */
    public static final String NOTES_ARE_PRINTED = "surgecast.notesArePrinted";

    private Log() {}

    public static void notes(List<String> notes) {
        if (!notes.isEmpty() && !Boolean.getBoolean(NOTES_ARE_PRINTED)) {
            notes.stream()
                    .distinct()
                    .forEach(note ->
                            LoggerFactory.getLogger("org.surgecast.notes").warn("{}", note));
        }
    }

    public static <T> T timed(String stage, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        LoggerFactory.getLogger("org.surgecast.stages")
                .debug("{} took {} ms", stage, (System.nanoTime() - start) / 1_000_000);
        return result;
    }
}
