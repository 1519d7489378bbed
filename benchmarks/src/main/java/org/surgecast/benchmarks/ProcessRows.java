package org.surgecast.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.panel.SeriesKey;

/** Two whole processes, from a panel's file to a file of forecasts. Nothing is warmed up. */
final class ProcessRows {
    private static final int HORIZON = 5;
    private static final int MONTHS = 12;
    private static final Agreement RESEMBLANCE = Agreement.correlated("log means", 0.2);

    private ProcessRows() {}

    static double years(Bench bench) {
        Tool forecast = Tool.r("forecast");
        Path panel = bench.realData(Bench.US_PANEL);
        ProcessBuilder surgecast = surgecast(bench, panel);
        ProcessBuilder ets = forecast.command(bench, "ets.R", Bench.THREADS, panel, HORIZON);
        return Race.speedup(
                bench.quick() ? 1 : 2,
                RESEMBLANCE,
                Side.of("Surgecast", () -> run(surgecast), output -> logMeans(bench, "forecast/quantiles.csv")),
                Side.of(forecast.name(), () -> run(ets), output -> logMeans(bench, "ets.csv")));
    }

    /** R would take minutes, so it fits an even sample of the series, and its time for fitting is scaled up. */
    static double months(Bench bench) {
        Tool forecast = Tool.r("forecast");
        Path panel = bench.realData("monthly/frontex-2009-2020.csv");
        int step = bench.quick() ? 40 : 16;
        ProcessBuilder surgecast = surgecast(bench, panel, "--absent-as-zero", "--months=" + MONTHS);
        ProcessBuilder ets = forecast.command(bench, "seasonal-ets.R", Bench.THREADS, panel, MONTHS, step);
        System.err.println(" R fits one series in " + step + ", and its time is an estimate for all");
        return Race.speedup(
                1,
                (ours, theirs) -> RESEMBLANCE.between(sample(bench, ours), theirs),
                Side.of("Surgecast", () -> run(surgecast), output -> logMeans(bench, "forecast/months.csv")),
                scaledUp(bench, forecast.name(), ets));
    }

    /** The months of the series that R fitted. */
    private static double[] sample(Bench bench, double[] months) {
        try {
            return Arrays.stream(bench.read("sampled"))
                    .mapToInt(series -> (int) (series * MONTHS))
                    .flatMap(first -> IntStream.range(first, first + MONTHS))
                    .mapToDouble(i -> months[i])
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The command prints the seconds that the series which it left out would add. */
    private static Side scaledUp(Bench bench, String name, ProcessBuilder ets) {
        return new Side() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Trial run() {
                Trial timed = Side.of(name, () -> ProcessRows.run(ets), rest -> new double[] {Double.parseDouble(rest)})
                        .run();
                return new Trial(timed.seconds() + timed.answer()[0], timed.cpuSeconds(), logMeans(bench, "ets.csv"));
            }
        };
    }

    private static ProcessBuilder surgecast(Bench bench, Path panel, String... options) {
        String launcher = bench.root().resolve("bin/surgecast").toString();
        // The launcher builds its jar if it must, which is not to be timed.
        run(new ProcessBuilder(launcher, "--version").redirectErrorStream(true));
        List<String> words = new ArrayList<>(List.of(
                launcher,
                "forecast",
                panel.toString(),
                "--horizon=" + HORIZON,
                "--threads=" + Bench.THREADS,
                "--out=" + bench.scratch().resolve("forecast")));
        words.addAll(List.of(options));
        return new ProcessBuilder(words).redirectErrorStream(true);
    }

    private static String run(ProcessBuilder command) {
        return Tool.outputOf(command)
                .orElseThrow(() -> new RowException(String.join(" ", command.command()) + " failed"));
    }

    /** log(1 + mean) of each series and time ahead, in the order of their names. Both sides' columns agree. */
    private static double[] logMeans(Bench bench, String file) {
        try (Stream<String> lines = Files.lines(bench.scratch().resolve(file))) {
            return lines.map(line -> line.replace("\"", ""))
                    .filter(line -> line.contains(",mean,") && !line.contains("," + SeriesKey.TOTAL + ","))
                    .filter(ProcessRows::isAhead)
                    .sorted()
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                    .map(mean -> Math.log1p(Math.max(0, mean)))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Months that a destination has yet to report have a horizon of 0 or less. */
    private static boolean isAhead(String line) {
        String[] cells = line.split(",", -1);
        return Integer.parseInt(cells[cells.length - 5]) > 0;
    }
}
