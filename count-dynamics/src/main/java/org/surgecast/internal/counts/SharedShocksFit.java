package org.surgecast.internal.counts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.special.Erf;

/**
 * Estimates {@link SharedShocks} by moments: from the mean product of the normal scores of two series at one time that
 * share an origin, a destination or neither.
 */
public final class SharedShocksFit {
    /** How many pairs' worth of the next smaller band's correlation each band borrows. */
    private static final double BORROWED_PAIRS = 50;

    private static final double MOST_SHARED = 0.95;
    private static final double MOST_EXTREME_CHANCE = 0.001;

    /**
     * How far one outcome lay from what was expected.
     *
     * @param size the count that sets its band
     * @param score its rank in its forecast, on any scale that makes ranks normal
     */
    public record Surprise(int time, String origin, String destination, double size, double score) {}

    private record Group(int time, String name) {}

    private record Pairs(double count, double products) {
        Pairs without(Pairs some) {
            return new Pairs(count - some.count, products - some.products);
        }

        double correlation(double borrowed) {
            return (products + BORROWED_PAIRS * borrowed) / (count + BORROWED_PAIRS);
        }
    }

    private SharedShocksFit() {}

    public static SharedShocks of(List<Surprise> surprises) {
        double[][] shares = new double[SharedShocks.BANDS][];
        double[] below = new double[SharedShocks.KINDS];
        for (int band = 0; band < shares.length; band++) {
            int wanted = band;
            List<Surprise> rows = surprises.stream()
                    .filter(row -> SharedShocks.band(row.size) == wanted)
                    .toList();
            shares[band] = shares(rows, standardScores(rows), below);
            below = shares[band];
        }
        return new SharedShocks(shares);
    }

    private static double[] shares(List<Surprise> rows, double[] scores, double[] below) {
        Pairs origin = pairs(rows, scores, row -> row.origin);
        Pairs destination = pairs(rows, scores, row -> row.destination);
        Pairs neither = pairs(rows, scores, row -> "").without(origin).without(destination);
        double panel = Math.max(0, neither.correlation(below[0]));
        double[] shares = {
            panel,
            Math.max(0, origin.correlation(panel + below[1]) - panel),
            Math.max(0, destination.correlation(panel + below[2]) - panel)
        };
        double excess = Math.max(1, (shares[0] + shares[1] + shares[2]) / MOST_SHARED);
        return Arrays.stream(shares).map(share -> share / excess).toArray();
    }

    private static Pairs pairs(List<Surprise> rows, double[] scores, Function<Surprise, String> name) {
        Map<Group, double[]> countAndSum = new HashMap<>();
        double count = 0;
        double products = 0;
        for (int i = 0; i < scores.length; i++) {
            double[] earlier = countAndSum.computeIfAbsent(
                    new Group(rows.get(i).time, name.apply(rows.get(i))), group -> new double[2]);
            count += earlier[0]++;
            products += earlier[1] * scores[i];
            earlier[1] += scores[i];
        }
        return new Pairs(count, products);
    }

    /** The score of an outcome's middle rank, from the chances of less and of no more than it. */
    public static double score(double below, double atMost) {
        return Erf.erfInv(Approximate.clip(below + atMost - 1, 1 - 2 * MOST_EXTREME_CHANCE));
    }

    /** With a mean square of 1. */
    private static double[] standardScores(List<Surprise> rows) {
        double[] scores = new double[rows.size()];
        double squares = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = rows.get(i).score;
            squares += scores[i] * scores[i];
        }
        double scale = squares == 0 ? 0 : Math.sqrt(scores.length / squares);
        return Arrays.stream(scores).map(score -> score * scale).toArray();
    }
}
