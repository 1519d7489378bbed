package org.surgecast.ensemble;

import java.util.concurrent.CancellationException;
import org.surgecast.ensemble.internal.trees.BinnedTable;
import org.surgecast.ensemble.internal.trees.Booster;
import org.surgecast.ensemble.internal.trees.TreeSettings;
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

    /**
     * The settings of XGBoost's {@code XGBRegressor}: 100 rounds of depth 6 on all rows and features, a learning rate
     * of 0.3, a ridge of 1, and at least 1 row in a leaf. The seed is 1, and all processors are used.
     */
    public static GradientBoosting defaults() {
        return new GradientBoosting(
                100, 0.3, 6, 1, 1, 1, 1, 1, Runtime.getRuntime().availableProcessors());
    }

    /**
     * The number of trees. The default is 100.
     *
     * @throws org.surgecast.InvalidInputException if {@code rounds} is below 1
     */
    public GradientBoosting withRounds(int rounds) {
        Checks.atLeast("the number of rounds", rounds, 1);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /**
     * The share of each tree that is added, above 0 and up to 1. The default is 0.3.
     *
     * @throws org.surgecast.InvalidInputException unless {@code learningRate} is above 0 and at most 1
     */
    public GradientBoosting withLearningRate(double learningRate) {
        Regressors.checkShare("the learning rate", learningRate);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /**
     * The most splits from the root to a leaf, or 0 for no limit. The default is 6.
     *
     * @throws org.surgecast.InvalidInputException if {@code maxDepth} is negative
     */
    public GradientBoosting withMaxDepth(int maxDepth) {
        Checks.atLeast("the greatest depth", maxDepth, 0);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /**
     * The fewest sampled rows that a leaf may hold. The default is 1.
     *
     * @throws org.surgecast.InvalidInputException if {@code minLeafRows} is below 1
     */
    public GradientBoosting withMinLeafRows(int minLeafRows) {
        Checks.atLeast("the fewest rows in a leaf", minLeafRows, 1);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /**
     * The penalty λ on squared leaf values, in rows. The default is 1.
     *
     * @throws org.surgecast.InvalidInputException if {@code ridge} is negative or not finite
     */
    public GradientBoosting withRidge(double ridge) {
        Checks.notNegative("the ridge", ridge);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /**
     * The share of rows that a tree draws without replacement, above 0 and up to the default of 1.
     *
     * @throws org.surgecast.InvalidInputException unless {@code rowShare} is above 0 and at most 1
     */
    public GradientBoosting withRowShare(double rowShare) {
        Regressors.checkShare("the row share", rowShare);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /**
     * The share of features that a tree may split on, above 0 and up to the default of 1.
     *
     * @throws org.surgecast.InvalidInputException unless {@code featureShare} is above 0 and at most 1
     */
    public GradientBoosting withFeatureShare(double featureShare) {
        Regressors.checkShare("the feature share", featureShare);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** The seed of all sampling. The default is 1. */
    public GradientBoosting withSeed(long seed) {
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /**
     * The threads that fit and predict, which never change a result. The default is all processors.
     *
     * @throws org.surgecast.InvalidInputException if {@code threads} is below 1
     */
    public GradientBoosting withThreads(int threads) {
        Checks.atLeast("the number of threads", threads, 1);
        return new GradientBoosting(
                rounds, learningRate, maxDepth, minLeafRows, ridge, rowShare, featureShare, seed, threads);
    }

    /** {@inheritDoc} Interrupting the calling thread ends the work with a {@link CancellationException}. */
    @Override
    public TreeEnsemble fit(Features features, double[] target) {
        features.checkTarget(target);
        BinnedTable table = new BinnedTable(features.names(), features::columnUnsafe, target, threads);
        TreeSettings settings = new TreeSettings(maxDepth, 2, minLeafRows, ridge, learningRate);
        Booster booster = new Booster(settings, rounds, rowShare, featureShare, seed);
        return new TreeEnsemble(booster.grow(table, target, threads), threads);
    }
}
