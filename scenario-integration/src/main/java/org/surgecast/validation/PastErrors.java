package org.surgecast.validation;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.surgecast.internal.Quantiles;

/** The errors, in log(1 + count), that a simple rule has made on past guesses of each size. */
final class PastErrors {
    private static final double[] SIZE_LIMITS = {0.5, 5.5, 20.5, 100.5, 1000.5};

    /** A size with fewer errors than this takes those of all guesses above 5, or failing that of all guesses. */
    private static final int FEWEST_ERRORS = 20;

    private static final int FIRST_SIZE_ABOVE_FIVE = 2;

    /** Takes a past guess and its outcome. Either may be NaN. */
    interface Past {
        void add(double guess, double outcome);
    }

    /** Ascending, by size. */
    private final double[][] errors;

    PastErrors(Consumer<Past> source) {
        DoubleStream.Builder[] found = new DoubleStream.Builder[SIZE_LIMITS.length + 1];
        Arrays.setAll(found, size -> DoubleStream.builder());
        source.accept((guess, outcome) -> {
            if (!Double.isNaN(guess + outcome)) {
                found[sizeOf(guess)].add(StrictMath.log1p(outcome) - StrictMath.log1p(guess));
            }
        });
        double[][] own = Arrays.stream(found)
                .map(builder -> builder.build().sorted().toArray())
                .toArray(double[][]::new);
        double[] aboveFive = pooled(own, FIRST_SIZE_ABOVE_FIVE);
        double[] fallback = aboveFive.length > 0 ? aboveFive : pooled(own, 0);
        errors = Arrays.stream(own)
                .map(sample -> sample.length >= FEWEST_ERRORS ? sample : fallback)
                .toArray(double[][]::new);
    }

    double quantile(double guess, double level) {
        double[] past = errors[sizeOf(guess)];
        double error = past.length == 0 ? 0 : Quantiles.interpolated(past, level);
        return Math.max(0, StrictMath.expm1(StrictMath.log1p(guess) + error));
    }

    private static double[] pooled(double[][] bySize, int firstSize) {
        return Arrays.stream(bySize, firstSize, bySize.length)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
    }

    private static int sizeOf(double count) {
        int size = 0;
        while (size < SIZE_LIMITS.length && count >= SIZE_LIMITS[size]) {
            size++;
        }
        return size;
    }
}
