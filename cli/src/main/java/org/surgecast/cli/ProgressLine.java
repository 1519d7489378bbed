package org.surgecast.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import org.surgecast.Progress;

/** A bar that redraws one line of a terminal, and wipes it when its task is done. */
final class ProgressLine implements Progress {
    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private String shown = "";

    ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
    }

    /** A bar if standard error is a terminal, and else silence. */
    static Progress onTerminalOnly(PrintWriter err) {
        return isTerminal() ? new ProgressLine(err) : Progress.silent();
    }

    @Override
    public void update(String task, long done, long total) {
        String line = "";
        if (done < total) {
            int filled = (int) (WIDTH * done / total);
            line = String.format(
                    Locale.ROOT,
                    "%s [%s%s] %d%%",
                    task,
                    "#".repeat(filled),
                    ".".repeat(WIDTH - filled),
                    100 * done / total);
        }
        if (!line.equals(shown)) {
            terminal.print("\r" + " ".repeat(shown.length()) + "\r" + line);
            terminal.flush();
            shown = line;
        }
    }

    /** Java can only tell of standard input and output, so the launcher says; without it they stand in. */
    @SuppressWarnings("SystemConsoleNull") // Both cases are handled.
    private static boolean isTerminal() {
        String said = System.getProperty("surgecast.terminal");
        if (said != null) {
            return Boolean.parseBoolean(said);
        }
        Console console = System.console();
        try {
            // From Java 22 there can be a console that is no terminal.
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }
}
