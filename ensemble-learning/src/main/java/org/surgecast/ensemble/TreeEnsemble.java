package org.surgecast.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.surgecast.Progress;
import org.surgecast.internal.Checks;
import org.surgecast.internal.OrderedWork;

/**
 * The trees of a {@link RandomForest} or of {@link GradientBoosting}. Trees do not extrapolate: beyond a feature's
 * training range, they predict as at its edge. A missing value takes the side that a split learnt for it or, if the
 * split saw none, the side that had more rows. Immutable and thread-safe.
 */
public final class TreeEnsemble implements FittedRegressor {
    /** A prediction is {@code intercept + (sum of the trees) / divisor}. Bins and gains are by feature. */
    record Parts(
            List<String> names, List<Bins> bins, List<Double> gains, double intercept, int divisor, List<Tree> trees) {}

    private final Parts parts;
    private final int threads;
    private final boolean[] used;

    private TreeEnsemble(Parts parts, int threads) {
        this.parts = parts;
        this.threads = threads;
        used = new boolean[parts.names().size()];
        for (Tree tree : parts.trees()) {
            for (int split = 0; split < tree.splits.length; split += Tree.SPLIT_SIZE) {
                used[Tree.feature(tree.splits[split])] = true;
            }
        }
    }

    static TreeEnsemble of(
            BinnedTable table, double[] gains, double intercept, int divisor, List<Tree> trees, int threads) {
        List<Double> gainList = Arrays.stream(gains).boxed().toList();
        return new TreeEnsemble(new Parts(table.names, table.bins, gainList, intercept, divisor, trees), threads);
    }

    /** A copy that predicts on this many threads. The default is the fitter's, or all processors after loading. */
    public TreeEnsemble withThreads(int count) {
        return new TreeEnsemble(parts, Checks.atLeast("the number of threads", count, 1));
    }

    /** {@inheritDoc} Interrupting the calling thread ends the work with a {@link CancellationException}. */
    @Override
    public double[] predict(Features features) {
        List<double[]> columns =
                parts.names().stream().map(features::columnUnsafe).toList();
        double[] predictions = new double[features.rows()];
        int blocks = (int) ((features.rows() + RowBlock.MAX_ROWS - 1L) / RowBlock.MAX_ROWS);
        OrderedWork.run(
                blocks,
                Math.min(threads, blocks),
                block -> predictBlock(columns, block * RowBlock.MAX_ROWS, predictions),
                done -> {},
                "predicting",
                Progress.silent());
        return predictions;
    }

    private int predictBlock(List<double[]> columns, int firstRow, double[] predictions) {
        int size = Math.min(RowBlock.MAX_ROWS, predictions.length - firstRow);
        RowBlock block = new RowBlock(columns, parts.bins(), used, firstRow, size);
        parts.trees().forEach(block::add);
        for (int row = 0; row < size; row++) {
            predictions[firstRow + row] = parts.intercept() + block.sums()[row] / parts.divisor();
        }
        return size;
    }

    /**
     * Each feature's share of the fall in training error over all splits, largest first. The shares sum to 1, or are
     * all 0 if no tree has a split. They favour features with many values, and correlated features divide their credit.
     */
    public Map<String, Double> importance() {
        List<Double> gains = parts.gains();
        double total = gains.stream().mapToDouble(Double::doubleValue).sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, gains.size())
                .boxed()
                .sorted(Comparator.comparingDouble(feature -> -gains.get(feature)))
                .forEachOrdered(
                        feature -> shares.put(parts.names().get(feature), total > 0 ? gains.get(feature) / total : 0));
        return Collections.unmodifiableMap(shares);
    }

    void write(DataOutput out) throws IOException {
        TreeFormat.write(parts, out);
    }

    /** Reads exactly what {@link #write} wrote. Damage gives an InvalidInputException or an IOException. */
    static TreeEnsemble read(DataInput in) throws IOException {
        return new TreeEnsemble(TreeFormat.read(in), Runtime.getRuntime().availableProcessors());
    }

    @Override
    public String toString() {
        long leaves =
                parts.trees().stream().mapToLong(tree -> tree.leaves.length).sum();
        return parts.trees().size() + " trees with " + leaves + " leaves on " + used.length + " features";
    }
}
