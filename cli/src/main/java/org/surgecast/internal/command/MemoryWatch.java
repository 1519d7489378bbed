package org.surgecast.internal.command;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Turns running out of memory, on any thread and under any wrapping, into one line that says what to do. */
public final class MemoryWatch {
    static final int EXIT_CODE = 1;

    private static final int RESERVE_BYTES = 1 << 20;
    private static final int DEEPEST_CAUSE = 20;

    private final PrintWriter err;
    private final String line;

    /** Given up to print the line, while other threads may still fill the heap. Null once it is printed. */
    private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

    /** The remedy says how this command is given more memory. */
    public MemoryWatch(PrintWriter err, String remedy) {
        this.err = err;
        line = "surgecast: out of memory; " + remedy
                + ", or ask for less: fewer --threads or --draws, or a smaller file";
    }

    /** Also ends the JVM when a thread dies of it, since others may wait for that thread. Only for a main method. */
    public MemoryWatch onEveryThread() {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (reports(failure)) {
                System.exit(EXIT_CODE);
            }
            err.print("Exception in thread \"" + thread.getName() + "\" ");
            failure.printStackTrace(err);
            err.flush();
        });
        return this;
    }

    /** Whether the failure is a lack of memory, which has then been reported. */
    synchronized boolean reports(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; depth < DEEPEST_CAUSE && cause != null; depth++) {
            if (cause instanceof OutOfMemoryError) {
                if (reserve != null) {
                    reserve = null;
                    err.println(line);
                }
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }
}
