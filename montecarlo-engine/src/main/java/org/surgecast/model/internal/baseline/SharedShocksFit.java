package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.special.Erf;

/**
 * Estimates {@link SharedShocks} by moments: from the mean product of the normal scores of two series in one year that
 * share an origin, a destination or neither.
 */
final class SharedShocksFit {
    /** How many pairs' worth of the next smaller band's correlation each band borrows. */
    private static final double BORROWED_PAIRS = 50;

    private static final double MOST_SHARED = 0.95;
    private static final double MOST_EXTREME_CHANCE = 0.001;

    private record Group(int year, String name) {}

    private record Pairs(double count, double products) {
        Pairs without(Pairs some) {
            return new Pairs(count - some.count, products - some.products);
        }

        double correlation(double borrowed) {
            return (products + BORROWED_PAIRS * borrowed) / (count + BORROWED_PAIRS);
        }
    }

    private SharedShocksFit() {}

    static SharedShocks of(List<Move> moves, YearLaw law) {
        double[][] shares = new double[SharedShocks.BANDS][];
        double[] below = new double[SharedShocks.KINDS];
        for (int band = 0; band < shares.length; band++) {
            int wanted = band;
            List<Move> rows = moves.stream()
                    .filter(row -> SharedShocks.band(row.state.count()) == wanted)
                    .toList();
            shares[band] = shares(rows, standardScores(rows, law), below);
            below = shares[band];
        }
        return new SharedShocks(shares);
    }

    private static double[] shares(List<Move> rows, double[] scores, double[] below) {
        Pairs origin = pairs(rows, scores, row -> row.key.origin());
        Pairs destination = pairs(rows, scores, row -> row.key.destination());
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

    private static Pairs pairs(List<Move> rows, double[] scores, Function<Move, String> name) {
        Map<Group, double[]> countAndSum = new HashMap<>();
        double count = 0;
        double products = 0;
        for (int i = 0; i < scores.length; i++) {
            double[] earlier = countAndSum.computeIfAbsent(
                    new Group(rows.get(i).year, name.apply(rows.get(i))), group -> new double[2]);
            count += earlier[0]++;
            products += earlier[1] * scores[i];
            earlier[1] += scores[i];
        }
        return new Pairs(count, products);
    }

    /** Each outcome's middle rank under the law, on the normal scale, with a mean square of 1. */
    private static double[] standardScores(List<Move> rows, YearLaw law) {
        double[] scores = new double[rows.size()];
        double squares = 0;
        for (int i = 0; i < scores.length; i++) {
            Move row = rows.get(i);
            NextYear next = new NextYear(law, row.signals(0), 0, 0, Double.MAX_VALUE).from(row.state);
            double count = Math.rint(row.nextCount);
            double centred = next.chanceBelow(count) + next.chanceBelow(count + 1) - 1;
            scores[i] = Erf.erfInv(Approximate.clip(centred, 1 - 2 * MOST_EXTREME_CHANCE));
            squares += scores[i] * scores[i];
        }
        double scale = squares == 0 ? 0 : Math.sqrt(scores.length / squares);
        return Arrays.stream(scores).map(score -> score * scale).toArray();
    }
}
