package org.surgecast;

import java.util.concurrent.CancellationException;

/**
 * Hears how long work is getting on, and can stop it. It is called on the thread that started the work, between units
 * of work. Interrupting that thread stops the work too.
 */
@FunctionalInterface
public interface Progress {
    /** Told that {@code done} of a task's {@code total} units are finished: first with 0, and last with the total. */
    void update(String task, long done, long total);

    /** Asked with each update. True ends the work with a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** A listener that does nothing. */
    static Progress silent() {
        return (task, done, total) -> {};
    }

    /** For the work itself: sends an update, and throws if the work is to stop. */
    static void report(Progress listener, String task, long done, long total) {
        listener.update(task, done, total);
        if (listener.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException(task + " was cancelled after " + done + " of " + total + " units");
        }
    }
}
