package org.surgecast.ensemble.internal.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surgecast.Progress;

/** Grows trees one after another, each on what the earlier ones left unexplained. */
public record Booster(TreeSettings settings, int rounds, double rowShare, double featureShare, long seed) {
    public Trees grow(BinnedTable table, double[] target, int threads) {
        double[] residuals =
                Arrays.stream(target).map(value -> value - table.meanTarget).toArray();
        int[] weights = new int[table.rows];
        TreeBuilder builder = new TreeBuilder(table, settings, residuals, weights);
        List<Tree> trees = new ArrayList<>();
        double[] gains = new double[table.features];
        try (InheritedHistograms histograms = new InheritedHistograms(table, threads)) {
            for (int round = 0; round < rounds; round++) {
                Progress.report(Progress.silent(), "boosting", round, rounds);
                TreeDraws draws = new TreeDraws(seed, round);
                draws.withoutReplacement(weights, TreeDraws.shareOf(table.rows, rowShare));
                histograms.allow(drawFeatures(table.features, draws));
                Tree tree = builder.grow(histograms, 0, gains);
                builder.subtractFromTarget(tree);
                trees.add(tree);
            }
        }
        return new Trees(table.names, table.bins, gains, table.meanTarget, 1, trees);
    }

    private int[] drawFeatures(int count, TreeDraws draws) {
        int[] drawn = new int[count];
        draws.withoutReplacement(drawn, TreeDraws.shareOf(count, featureShare));
        return IntStream.range(0, count).filter(feature -> drawn[feature] > 0).toArray();
    }
}
