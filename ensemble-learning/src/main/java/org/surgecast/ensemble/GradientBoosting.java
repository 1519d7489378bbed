package org.surgecast.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.surgecast.Progress;
import org.surgecast.internal.Checks;

/**
 * Gradient boosting for squared error. It starts from the mean, and each round adds a tree fitted to the residuals,
 * whose leaves are {@code learningRate * sum / (rows + ridge)}. Features are cut into at most 255 bins, and may have
 * missing values. Immutable and thread-safe.
 */
public final class GradientBoosting implements Regressor {
    private final int rounds;
    private final double learningRate;
    private final int maxDepth;
    private final int minLeafRows;
    private final double ridge;
    private final double rowShare;
    private final double featureShare;
    private final long seed;
    private final int threads;

    private GradientBoosting(
            int rounds,
            double learningRate,
            int maxDepth,
            int minLeafRows,
            double ridge,
            double rowShare,
            double featureShare,
            long seed,
            int threads) {
        this.rounds = rounds;
        this.learningRate = learningRate;
        this.maxDepth = maxDepth;
        this.minLeafRows = minLeafRows;
        this.ridge = ridge;
        this.rowShare = rowShare;
        this.featureShare = featureShare;
        this.seed = seed;
        this.threads = threads;
    }

    /** The settings of XGBoost's {@code XGBRegressor}. */
    public static GradientBoosting defaults() {
        return new GradientBoosting(
                100, 0.3, 6, 1, 1, 1, 1, 1, Runtime.getRuntime().availableProcessors());
    }

    /** The number of trees. The default is 100. */
    public GradientBoosting withRounds(int rounds) {
        Checks.atLeast("the number of rounds", rounds, 1);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The share of each tree that is added, above 0 and up to 1. The default is 0.3. */
    public GradientBoosting withLearningRate(double learningRate) {
        TreeDraws.checkShare("the learning rate", learningRate);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The most splits from the root to a leaf, or 0 for no limit. The default is 6. */
    public GradientBoosting withMaxDepth(int maxDepth) {
        Checks.atLeast("the greatest depth", maxDepth, 0);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The fewest sampled rows that a leaf may hold. The default is 1. */
    public GradientBoosting withMinLeafRows(int minLeafRows) {
        Checks.atLeast("the fewest rows in a leaf", minLeafRows, 1);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The penalty λ on squared leaf values, in rows. The default is 1. */
    public GradientBoosting withRidge(double ridge) {
        Checks.notNegative("the ridge", ridge);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The share of rows that a tree draws without replacement, above 0 and up to the default of 1. */
    public GradientBoosting withRowShare(double rowShare) {
        TreeDraws.checkShare("the row share", rowShare);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The share of features that a tree may split on, above 0 and up to the default of 1. */
    public GradientBoosting withFeatureShare(double featureShare) {
        TreeDraws.checkShare("the feature share", featureShare);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The seed of all sampling. The default is 1. */
    public GradientBoosting withSeed(long seed) {
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The threads that fit and predict, which never change a result. The default is all processors. */
    public GradientBoosting withThreads(int threads) {
        Checks.atLeast("the number of threads", threads, 1);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** {@inheritDoc} Interrupting the calling thread ends the work with a {@link CancellationException}. */
    @Override
    public TreeEnsemble fit(Features features, double[] target) {
        BinnedTable table = new BinnedTable(features, target, threads);
        double[] residuals =
                Arrays.stream(target).map(value -> value - table.meanTarget).toArray();
        int[] weights = new int[table.rows];
        TreeBuilder.Settings settings = new TreeBuilder.Settings(maxDepth, 2, minLeafRows, ridge, learningRate);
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
        return TreeEnsemble.of(table, gains, table.meanTarget, 1, trees, threads);
    }

    private int[] drawFeatures(int count, TreeDraws draws) {
        int[] drawn = new int[count];
        draws.withoutReplacement(drawn, TreeDraws.shareOf(count, featureShare));
        return IntStream.range(0, count).filter(feature -> drawn[feature] > 0).toArray();
    }
}
