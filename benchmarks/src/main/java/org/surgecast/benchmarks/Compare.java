package org.surgecast.benchmarks;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Runs one row for {@code benchmarks/compare}, which gives each a fresh JVM. With no argument it lists the rows. */
public final class Compare {
    private record Row(String name, String target, Function<Bench, Double> speedup) {}

    private static final List<Row> ROWS = List.of(
            new Row("sampler-commons-math", "4", SamplerRows::commonsMath),
            new Row("sampler-commons-rng", "1", SamplerRows::commonsRng),
            new Row("sampler-numpy", "1.2", SamplerRows::numpy),
            new Row("engine-numpy", "2", EngineRows::plain),
            new Row("engine-release", "2", ReleaseRow::speedup),
            new Row("engine-threads", "1.7", EngineRows::threads),
            new Row("forecast-ets", "3", ProcessRows::years),
            new Row("forecast-months-ets", "10", ProcessRows::months),
            new Row("cox", "2.5", CoxRow::speedup),
            new Row("boosting", "1", LearnerRows::boosting),
            new Row("forest", "1", LearnerRows::forest),
            new Row("gam", "3", LearnerRows::additive));

    private Compare() {}

    /** A row that has no figure gets an empty cell, and the exit status 1. */
    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            ROWS.forEach(row -> System.out.println(row.name()));
            return;
        }
        Row row = ROWS.stream()
                .filter(known -> known.name().equals(arguments[0]))
                .findFirst()
                .orElseThrow();
        System.err.println(row.name());
        String speedup = "";
        try {
            speedup = String.format(Locale.ROOT, "%.3f", row.speedup().apply(Bench.fromProperties()));
        } catch (RowException | UncheckedIOException e) {
            System.err.println(row.name() + " FAILED: " + e.getMessage());
        } finally {
            System.out.println(row.name() + "," + speedup + "," + row.target());
        }
        System.exit(speedup.isEmpty() ? 1 : 0);
    }
}
