package org.surgecast.ensemble.internal.trees;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.surgecast.Progress;
import org.surgecast.internal.OrderedWork;

/** Grown trees. A prediction is {@code intercept + (sum of the trees) / divisor}. Bins and gains are by feature. */
public final class Trees {
    final List<String> names;
    final List<Bins> bins;
    final double[] gains;
    final double intercept;
    final int divisor;
    final List<Tree> trees;
    private final boolean[] used;

    Trees(List<String> names, List<Bins> bins, double[] gains, double intercept, int divisor, List<Tree> trees) {
        this.names = names;
        this.bins = bins;
        this.gains = gains;
        this.intercept = intercept;
        this.divisor = divisor;
        this.trees = trees;
        used = new boolean[names.size()];
        for (Tree tree : trees) {
            for (int split = 0; split < tree.splits.length; split += Tree.SPLIT_SIZE) {
                used[Tree.feature(tree.splits[split])] = true;
            }
        }
    }

    public double[] predict(Function<String, double[]> columnByName, int rows, int threads) {
        List<double[]> columns = names.stream().map(columnByName).toList();
        double[] predictions = new double[rows];
        int blocks = (int) ((rows + RowBlock.MAX_ROWS - 1L) / RowBlock.MAX_ROWS);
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
        RowBlock block = new RowBlock(columns, bins, used, firstRow, size);
        trees.forEach(block::add);
        for (int row = 0; row < size; row++) {
            predictions[firstRow + row] = intercept + block.sums()[row] / divisor;
        }
        return size;
    }

    /** Each feature's share of the gains, largest first. */
    public Map<String, Double> importance() {
        double total = Arrays.stream(gains).sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, gains.length)
                .boxed()
                .sorted(Comparator.comparingDouble(feature -> -gains[feature]))
                .forEachOrdered(feature -> shares.put(names.get(feature), total > 0 ? gains[feature] / total : 0));
        return Collections.unmodifiableMap(shares);
    }

    @Override
    public String toString() {
        long leaves = trees.stream().mapToLong(tree -> tree.leaves.length).sum();
        return trees.size() + " trees with " + leaves + " leaves on " + names.size() + " features";
    }
}
