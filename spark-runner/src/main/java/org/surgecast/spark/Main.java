package org.surgecast.spark;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.surgecast.internal.command.CommandLines;
import org.surgecast.internal.command.MemoryWatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The application for {@code spark-submit}. It exits with 0 on success, 2 on bad input and 1 on any other failure. */
@Command(
        name = "surgecast-spark",
        description = "Runs Surgecast on Spark, and writes Parquet.",
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        subcommands = {ForecastCommand.class, BacktestCommand.class, SensitivityCommand.class, CorridorsCommand.class})
public final class Main {
    private static final String MORE_MEMORY = "give spark-submit more --driver-memory and --executor-memory";

    final Supplier<SparkSession> session;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    Main(Supplier<SparkSession> session) {
        this.session = session;
    }

    /** Runs the command. */
    public static void main(String[] args) {
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int code = run(CommandSession::start, err, new MemoryWatch(err, MORE_MEMORY).onEveryThread(), args);
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
        // YARN takes any call of exit for a failure.
        if (code != 0) {
            System.exit(code);
        }
    }

    static int run(Supplier<SparkSession> session, PrintWriter err, String... args) {
        return run(session, err, new MemoryWatch(err, MORE_MEMORY), args);
    }

    private static int run(Supplier<SparkSession> session, PrintWriter err, MemoryWatch memory, String... args) {
        return CommandLines.of(new Main(session), err, memory).execute(args);
    }
}
