package org.surgecast.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.surgecast.ensemble.internal.trees.TreeFormat;
import org.surgecast.ensemble.internal.trees.Trees;
import org.surgecast.internal.Checks;

/**
 * The trees of a {@link RandomForest} or of {@link GradientBoosting}. Trees do not extrapolate: beyond a feature's
 * training range, they predict as at its edge. A missing value takes the side that a split learnt for it or, if the
 * split saw none, the side that had more rows. Immutable and thread-safe.
 */
public final class TreeEnsemble implements FittedRegressor {
    private final Trees trees;
    private final int threads;

    TreeEnsemble(Trees trees, int threads) {
        this.trees = trees;
        this.threads = threads;
    }

    /** {@inheritDoc} The default is the fitter's, or all processors after loading. */
    @Override
    public TreeEnsemble withThreads(int count) {
        return new TreeEnsemble(trees, Checks.atLeast("the number of threads", count, 1));
    }

    /** {@inheritDoc} Interrupting the calling thread ends the work with a {@link CancellationException}. */
    @Override
    public double[] predict(Features features) {
        return trees.predict(features::columnUnsafe, features.rows(), threads);
    }

    /**
     * Each feature's share of the fall in training error over all splits, largest first. The shares sum to 1, or are
     * all 0 if no tree has a split. They favour features with many values, and correlated features divide their credit.
     */
    public Map<String, Double> importance() {
        return trees.importance();
    }

    void write(DataOutput out) throws IOException {
        TreeFormat.write(trees, out);
    }

    static TreeEnsemble read(DataInput in) throws IOException {
        return new TreeEnsemble(TreeFormat.read(in), Runtime.getRuntime().availableProcessors());
    }

    @Override
    public String toString() {
        return trees.toString();
    }
}
