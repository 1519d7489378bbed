package org.surgecast.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.surgecast.internal.command.CommandLines;
import org.surgecast.internal.command.MemoryWatch;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code surgecast} command. It exits with 0 on success, 2 on bad input and 1 on any other failure. */
@Command(
        name = "surgecast",
        description = "Forecasts refugee and migration flows from the survival of their surges.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        commandListHeading = "%nCommands:%n",
        usageHelpWidth = 100,
        footer = {
            "%nExamples:",
            "  surgecast demo --out out                       forecast a simulated panel",
            "  surgecast read download.xlsx                   see how a file is understood",
            "  surgecast forecast download.xlsx --out out     then open out/report.html",
            "  surgecast forecast --help                      the options of one command"
        },
        subcommands = {
            DemoCommand.class,
            ReadCommand.class,
            WavesCommand.class,
            FitCommand.class,
            ForecastCommand.class,
            BacktestCommand.class,
            SensitivityCommand.class,
            CorridorsCommand.class,
            SurvivalCommand.class,
            CoxCommand.class
        })
public final class Main {
    private static final int FAILURE = 1;
    private static final String MORE_MEMORY =
            "give Java more than its " + (Runtime.getRuntime().maxMemory() >> 20) + " MB, as with JAVA_OPTS=-Xmx8g";

    private Main() {}

    /** The logger reads its level when first used, which is after the options are parsed. */
    @CommandLine.Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            description = "Also print each stage and its time.")
    void setVerbose(boolean verbose) {
        if (verbose) {
            System.setProperty("org.slf4j.simpleLogger.log.org.surgecast", "debug");
        }
    }

    /** Runs the command and exits. */
    public static void main(String[] args) {
        PrintWriter err = open(FileDescriptor.err);
        System.exit(run(open(FileDescriptor.out), err, new MemoryWatch(err, MORE_MEMORY).onEveryThread(), args));
    }

    /** Runs the command and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        return run(out, err, new MemoryWatch(err, MORE_MEMORY), args);
    }

    private static int run(PrintWriter out, PrintWriter err, MemoryWatch memory, String... args) {
        int code = CommandLines.of(new Main(), err, memory).setOut(out).execute(args);
        if (out.checkError()) {
            err.println("surgecast: could not write all of the output");
            code = FAILURE;
        }
        err.flush();
        return code;
    }

    private static PrintWriter open(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"surgecast " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
