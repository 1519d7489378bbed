package org.surgecast.internal.command;

import org.surgecast.internal.Checks;
import picocli.CommandLine.Option;

/** How many cores the work may use. */
public final class ThreadOptions extends OptionGroup {
    /** The option's name. */
    public static final String THREADS = "--threads";

    @Option(names = THREADS, paramLabel = "N", description = "Changes no result. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    public int threads() {
        return Checks.atLeast(THREADS, threads, 1);
    }
}
