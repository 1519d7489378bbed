package org.surgecast.validation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surgecast.engine.WaveOutlook;

/** Checks what a forecast said of one live wave. A case counts only if all the years that could decide it are known. */
final class WaveChecks {
    private static final int YEARS_SUMMED = 5;

    private WaveChecks() {}

    /** Takes an event, the chance that it was given, and whether it happened. */
    interface Sink {
        void add(String event, double chance, boolean happened);
    }

    static void check(WaveOutlook outlook, double threshold, Target series, Sink sink) {
        for (int years : new int[] {1, 3, 5, 10}) {
            ahead(series, years)
                    .ifPresent(counts -> sink.add(
                            "lasts_" + years + "_years", outlook.chanceOfLasting(years), least(counts) >= threshold));
        }
        outlook.medianRemainingYears()
                .ifPresent(median -> ahead(series, median + 1)
                        .ifPresent(counts -> sink.add(
                                "ends_by_its_median",
                                1 - outlook.chanceOfLasting(median + 1),
                                least(counts) < threshold)));
        int toHalf = outlook.medianYearsToHalfPeak().orElse(0);
        if (toHalf > 0) {
            ahead(series, toHalf)
                    .ifPresent(counts -> sink.add(
                            "halves_by_its_median",
                            outlook.chanceOfHalving(toHalf),
                            least(counts) < outlook.wave().peak() / 2));
        }
        ahead(series, YEARS_SUMMED).map(counts -> Arrays.stream(counts).sum()).ifPresent(people -> {
            sink.add("people_at_most_their_median", 0.5, people <= outlook.arrivalsInFiveYears(0.5));
            sink.add(
                    "people_within_their_range",
                    0.9,
                    outlook.arrivalsInFiveYears(0.05) <= people && people <= outlook.arrivalsInFiveYears(0.95));
        });
    }

    private static Optional<double[]> ahead(Target series, int years) {
        return Optional.of(IntStream.rangeClosed(1, years)
                        .mapToDouble(series::outcome)
                        .toArray())
                .filter(counts -> !Double.isNaN(least(counts)));
    }

    private static double least(double[] counts) {
        return Arrays.stream(counts).min().orElseThrow();
    }
}
