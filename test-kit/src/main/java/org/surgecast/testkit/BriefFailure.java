package org.surgecast.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.panel.ArrivalsPanel;

/** A broken promise in a few lines: what went wrong, on which input, and where in the user's code. */
final class BriefFailure {
    private static final int MOST_LINES = 6;
    private static final int WIDTH = 300;
    private static final int MOST_FRAMES = 3;

    private BriefFailure() {}

    /** An exception of the user's keeps its type, and has the input attached. */
    static Throwable of(Throwable failure, List<Object> input) {

        Stream<String> shown = input.stream()
                .map(value -> "  " + value + (value instanceof ArrivalsPanel panel ? " " + panel.series() : ""));
        String where = "The smallest input found:\n" + few(shown)
                + "\nFor all of it, run with -Dsurgecast.testkit.verbose=true.";
        StackTraceElement[] frames = Arrays.stream(failure.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk|net.jqwik|org.junit|org.assertj)\\..*"))
                .limit(MOST_FRAMES)
                .toArray(StackTraceElement[]::new);
        Throwable brief = failure;
        if (failure instanceof AssertionError) {
            brief = new AssertionError(few(String.valueOf(failure.getMessage()).lines()) + "\n" + where);
        } else {
            AssertionError attached = new AssertionError(where);
            attached.setStackTrace(new StackTraceElement[0]);
            failure.addSuppressed(attached);
        }
        brief.setStackTrace(frames);
        return brief;
    }

    private static String few(Stream<String> lines) {
        return lines.filter(line -> !line.isBlank())
                .limit(MOST_LINES)
                .map(line -> line.length() > WIDTH ? line.substring(0, WIDTH) + "..." : line)
                .collect(Collectors.joining("\n"));
    }
}
