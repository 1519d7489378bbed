package org.surgecast.ensemble.internal.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surgecast.Progress;
import org.surgecast.internal.Checks;
import org.surgecast.internal.OrderedWork;

/** Grows a forest's trees side by side, each on its own draw of the rows. 0 features a split is their root. */
public record Bagger(TreeSettings settings, int trees, int featuresPerSplit, double rowShare, long seed) {
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Grown(Tree tree, double[] gains) {}

    public Trees grow(BinnedTable table, double[] target, int threads) {
        int tried = featuresPerSplit == 0
                ? (int) Math.sqrt(table.features)
                : Checks.between("the features per split", featuresPerSplit, 1, table.features);
        byte[] byRow = table.byRow();
        List<Tree> forest = new ArrayList<>();
        double[] gains = new double[table.features];
        OrderedWork.run(
                trees,
                Math.min(threads, trees),
                tree -> growOne(table, byRow, target, tried, new TreeDraws(seed, tree)),
                grown -> {
                    forest.add(grown.tree());
                    Arrays.setAll(gains, feature -> gains[feature] + grown.gains()[feature]);
                },
                "growing trees",
                Progress.silent());
        return new Trees(table.names, table.bins, gains, 0, trees, forest);
    }

    private Grown growOne(BinnedTable table, byte[] byRow, double[] target, int tried, TreeDraws draws) {
        int[] weights = new int[table.rows];
        draws.withReplacement(weights, TreeDraws.shareOf(table.rows, rowShare));
        double[] gains = new double[table.features];
        Tree tree = new TreeBuilder(table, settings, target, weights)
                .grow(new SampledHistograms(table, byRow, tried, draws), table.meanTarget, gains);
        return new Grown(tree, gains);
    }
}
