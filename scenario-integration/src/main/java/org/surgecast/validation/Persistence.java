package org.surgecast.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surgecast.internal.Quantiles;

/** "Same as last year", spread by the past changes in log(1 + count) of all series of a like size. */
final class Persistence {
    private static final double[] SIZE_LIMITS = {0.5, 5.5, 20.5, 100.5, 1000.5};
    /** A size with fewer changes than this takes those of all counts above 5, or failing that of all counts. */
    private static final int FEWEST_CHANGES = 20;

    private static final int FIRST_SIZE_ABOVE_FIVE = 2;

    /** Ascending, by years ahead and size. */
    private final double[][][] changes;

    Persistence(List<double[]> histories, int horizon) {
        changes = IntStream.rangeClosed(1, horizon)
                .mapToObj(ahead -> changesBySize(histories, ahead))
                .toArray(double[][][]::new);
    }

    Predictive of(double[] history) {
        double last = lastKnown(history);
        return new Predictive() {
            @Override
            public double mean(int ahead) {
                return last;
            }

            @Override
            public double quantile(int ahead, double level) {
                double[] past = changes[ahead - 1][sizeOf(last)];
                double change = past.length == 0 ? 0 : Quantiles.interpolated(past, level);
                return Math.max(0, StrictMath.expm1(StrictMath.log1p(last) + change));
            }
        };
    }

    static double lastKnown(double[] history) {
        return Arrays.stream(history).reduce(0, (before, count) -> Double.isNaN(count) ? before : count);
    }

    private static double[][] changesBySize(List<double[]> histories, int ahead) {
        DoubleStream.Builder[] found = new DoubleStream.Builder[SIZE_LIMITS.length + 1];
        Arrays.setAll(found, size -> DoubleStream.builder());
        for (double[] counts : histories) {
            boolean begun = false;
            for (int year = 0; year + ahead < counts.length; year++) {
                begun |= counts[year] > 0;
                double change = StrictMath.log1p(counts[year + ahead]) - StrictMath.log1p(counts[year]);
                if (begun && !Double.isNaN(change)) {
                    found[sizeOf(counts[year])].add(change);
                }
            }
        }
        double[][] own = Arrays.stream(found)
                .map(builder -> builder.build().sorted().toArray())
                .toArray(double[][]::new);
        double[] aboveFive = pooled(own, FIRST_SIZE_ABOVE_FIVE);
        double[] fallback = aboveFive.length > 0 ? aboveFive : pooled(own, 0);
        return Arrays.stream(own)
                .map(sample -> sample.length >= FEWEST_CHANGES ? sample : fallback)
                .toArray(double[][]::new);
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
