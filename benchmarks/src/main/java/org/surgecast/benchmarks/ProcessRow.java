package org.surgecast.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.surgecast.panel.SeriesKey;

/** Two whole processes, from the US panel's file to a file of five-year forecasts. Nothing is warmed up. */
final class ProcessRow {
    private static final int HORIZON = 5;

    private ProcessRow() {}

    static double speedup(Bench bench) {
        Tool forecast = Tool.r("forecast");
        Path panel = bench.realData(Bench.US_PANEL);
        Path out = bench.scratch().resolve("forecast");
        ProcessBuilder surgecast = new ProcessBuilder(
                        bench.root().resolve("bin/surgecast").toString(),
                        "forecast",
                        panel.toString(),
                        "--horizon=" + HORIZON,
                        "--threads=" + Bench.THREADS,
                        "--out=" + out)
                .redirectErrorStream(true);
        // The launcher builds its jar if it must, which is not to be timed.
        run(new ProcessBuilder(surgecast.command().get(0), "--version").redirectErrorStream(true));
        ProcessBuilder ets = forecast.command(bench, "ets.R", Bench.THREADS, panel, HORIZON);
        Path ourFile = out.resolve("quantiles.csv");
        Path theirFile = bench.scratch().resolve("ets.csv");
        return Race.speedup(
                bench.quick() ? 1 : 2,
                ProcessRow::resemblance,
                Side.of("Surgecast", () -> run(surgecast), output -> logMeans(ourFile)),
                Side.of(forecast.name(), () -> run(ets), output -> logMeans(theirFile)));
    }

    private static String run(ProcessBuilder command) {
        return Tool.outputOf(command)
                .orElseThrow(() -> new RowException(String.join(" ", command.command()) + " failed"));
    }

    /** log(1 + mean) of each series and year, in the order of their names. Both files have the same columns. */
    private static double[] logMeans(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.map(line -> line.replace("\"", ""))
                    .filter(line -> line.contains(",mean,") && !line.contains("," + SeriesKey.TOTAL + ","))
                    .sorted()
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                    .map(mean -> Math.log1p(Math.max(0, mean)))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The models differ, so their forecasts can only be alike. */
    private static Agreement.Gap resemblance(double[] ours, double[] theirs) {
        Agreement.checkLength(theirs, ours.length);
        return new Agreement.Gap(
                "1 - correlation of log means", 1 - new PearsonsCorrelation().correlation(ours, theirs), 0.2);
    }
}
