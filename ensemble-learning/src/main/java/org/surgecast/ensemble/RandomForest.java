package org.surgecast.ensemble;

import java.util.concurrent.CancellationException;
import org.surgecast.ensemble.internal.trees.Bagger;
import org.surgecast.ensemble.internal.trees.BinnedTable;
import org.surgecast.ensemble.internal.trees.TreeSettings;
import org.surgecast.internal.Checks;

/**
 * Breiman's random forest for squared error: the mean of deep trees, each grown on rows drawn with replacement, trying
 * a few random features at each split. A row that is drawn twice counts twice. Features are cut into at most 255 bins,
 * and may have missing values. Immutable and thread-safe.
 */
public final class RandomForest implements Regressor {
    private final int trees;
    private final int featuresPerSplit;
    private final int minSplitRows;
    private final int minLeafRows;
    private final int maxDepth;
    private final double rowShare;
    private final long seed;
    private final int threads;

    private RandomForest(
            int trees,
            int featuresPerSplit,
            int minSplitRows,
            int minLeafRows,
            int maxDepth,
            double rowShare,
            long seed,
            int threads) {
        this.trees = trees;
        this.featuresPerSplit = featuresPerSplit;
        this.minSplitRows = minSplitRows;
        this.minLeafRows = minLeafRows;
        this.maxDepth = maxDepth;
        this.rowShare = rowShare;
        this.seed = seed;
        this.threads = threads;
    }

    /**
     * The settings of R's ranger for regression: 500 trees of any depth, each on as many rows as the data have, drawn
     * with replacement. A split tries √features and needs 6 rows, and a leaf needs 1. The seed is 1, and all processors
     * are used.
     */
    public static RandomForest defaults() {
        return new RandomForest(500, 0, 6, 1, 0, 1, 1, Runtime.getRuntime().availableProcessors());
    }

    /**
     * The number of trees. The default is 500.
     *
     * @throws org.surgecast.InvalidInputException if {@code trees} is below 1
     */
    public RandomForest withTrees(int trees) {
        Checks.atLeast("the number of trees", trees, 1);
        return new RandomForest(trees, featuresPerSplit, minSplitRows, minLeafRows, maxDepth, rowShare, seed, threads);
    }

    /**
     * The features tried at a split, at most all. The default, 0, is the root of their number, rounded down.
     *
     * @throws org.surgecast.InvalidInputException if {@code featuresPerSplit} is negative
     */
    public RandomForest withFeaturesPerSplit(int featuresPerSplit) {
        Checks.atLeast("the features per split", featuresPerSplit, 0);
        return new RandomForest(trees, featuresPerSplit, minSplitRows, minLeafRows, maxDepth, rowShare, seed, threads);
    }

    /**
     * The fewest sampled rows that a node needs to be split. The default, 6, is ranger's {@code min.node.size = 5}.
     *
     * @throws org.surgecast.InvalidInputException if {@code minSplitRows} is below 2
     */
    public RandomForest withMinSplitRows(int minSplitRows) {
        Checks.atLeast("the fewest rows to split", minSplitRows, 2);
        return new RandomForest(trees, featuresPerSplit, minSplitRows, minLeafRows, maxDepth, rowShare, seed, threads);
    }

    /**
     * The fewest sampled rows that a leaf may hold. The default is 1.
     *
     * @throws org.surgecast.InvalidInputException if {@code minLeafRows} is below 1
     */
    public RandomForest withMinLeafRows(int minLeafRows) {
        Checks.atLeast("the fewest rows in a leaf", minLeafRows, 1);
        return new RandomForest(trees, featuresPerSplit, minSplitRows, minLeafRows, maxDepth, rowShare, seed, threads);
    }

    /**
     * The most splits from the root to a leaf. The default, 0, sets no limit.
     *
     * @throws org.surgecast.InvalidInputException if {@code maxDepth} is negative
     */
    public RandomForest withMaxDepth(int maxDepth) {
        Checks.atLeast("the greatest depth", maxDepth, 0);
        return new RandomForest(trees, featuresPerSplit, minSplitRows, minLeafRows, maxDepth, rowShare, seed, threads);
    }

    /**
     * The share of rows that a tree draws with replacement, above 0 and up to the default of 1.
     *
     * @throws org.surgecast.InvalidInputException unless {@code rowShare} is above 0 and at most 1
     */
    public RandomForest withRowShare(double rowShare) {
        Regressors.checkShare("the row share", rowShare);
        return new RandomForest(trees, featuresPerSplit, minSplitRows, minLeafRows, maxDepth, rowShare, seed, threads);
    }

    /** The seed of all sampling. The default is 1. */
    public RandomForest withSeed(long seed) {
        return new RandomForest(trees, featuresPerSplit, minSplitRows, minLeafRows, maxDepth, rowShare, seed, threads);
    }

    /**
     * The threads that fit and predict, which never change a result. The default is all processors.
     *
     * @throws org.surgecast.InvalidInputException if {@code threads} is below 1
     */
    public RandomForest withThreads(int threads) {
        Checks.atLeast("the number of threads", threads, 1);
        return new RandomForest(trees, featuresPerSplit, minSplitRows, minLeafRows, maxDepth, rowShare, seed, threads);
    }

    /** {@inheritDoc} Interrupting the calling thread ends the work with a {@link CancellationException}. */
    @Override
    public TreeEnsemble fit(Features features, double[] target) {
        features.checkTarget(target);
        BinnedTable table = new BinnedTable(features.names(), features::columnUnsafe, target, threads);
        TreeSettings settings = new TreeSettings(maxDepth, minSplitRows, minLeafRows, 0, 1);
        Bagger bagger = new Bagger(settings, trees, featuresPerSplit, rowShare, seed);
        return new TreeEnsemble(bagger.grow(table, target, threads), threads);
    }
}
