package org.surgecast.ensemble.internal.trees;

import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * Grows least-squares trees on binned features, one at a time, for forests and boosting alike. Splits are chosen on
 * fixed-point sums (see {@link SplitSearch}), while leaves are computed from the targets themselves.
 */
final class TreeBuilder {
    private final BinnedTable table;
    private final TreeSettings settings;
    private final SplitSearch search;
    private final double[] target;
    private final int[] weights;
    private final long[] tallies;
    private final int[] rows;
    private final int[] rightRows;

    private int[] splits = new int[64 * Tree.SPLIT_SIZE];
    private double[] leaves = new double[64];
    private int[] leafFrom = new int[64];
    private int[] leafTo = new int[64];
    private int splitsEnd;
    private int leafCount;
    private double scale;

    /** Each tree reads the target and the weights as they then are. Weights sum to no more than the table's rows. */
    TreeBuilder(BinnedTable table, TreeSettings settings, double[] target, int[] weights) {
        this.table = table;
        this.settings = settings;
        this.target = target;
        this.weights = weights;
        search = new SplitSearch(table.rows, settings.minLeafRows(), settings.ridge());
        tallies = new long[table.rows];
        rows = new int[table.rows];
        rightRows = new int[table.rows];
    }

    /**
     * Grows a tree, and adds each split's gain to its feature's.
     *
     * @param centre is taken from the targets to spare fixed-point digits; it must be 0 if there is a ridge
     */
    Tree grow(Histograms histograms, double centre, double[] gains) {
        int size = 0;
        double magnitude = 0;
        for (int row = 0; row < table.rows; row++) {
            rows[size] = row;
            size += -weights[row] >>> 31;
            magnitude += weights[row] * Math.abs(target[row] - centre);
        }
        // The largest power of two at which no sum can overflow its bits.
        scale = Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, 61 - search.countBits - Math.getExponent(magnitude)));
        long total = 0;
        for (int i = 0; i < size; i++) {
            int row = rows[i];
            long units = (long) Math.rint((target[row] - centre) * scale);
            tallies[row] = weights[row] * ((units << search.countBits) + 1);
            total += tallies[row];
        }
        splitsEnd = 0;
        leafCount = 0;
        histograms.startTree(rows, size, tallies);
        growBranch(histograms, gains, -1, 0, size, total, 0, 0);
        return new Tree(Arrays.copyOf(splits, splitsEnd), Arrays.copyOf(leaves, leafCount));
    }

    /** Takes the last tree's predictions from the targets, also for the rows that it did not see. */
    void subtractFromTarget(Tree tree) {
        for (int leaf = 0; leaf < leafCount; leaf++) {
            for (int i = leafFrom[leaf]; i < leafTo[leaf]; i++) {
                target[rows[i]] -= leaves[leaf];
            }
        }
        for (int row = 0; row < table.rows; row++) {
            if (weights[row] == 0) {
                int node = tree.root();
                while (node >= 0) {
                    int rule = splits[node];
                    node = splits[node + 1 + Tree.side(rule, table.byColumn[Tree.feature(rule) * table.rows + row])];
                }
                target[row] -= leaves[~node];
            }
        }
    }

    /** Recurses into smaller children and loops over larger ones, so that no tree is too deep for the stack. */
    private void growBranch(
            Histograms histograms, double[] gains, int link, int from, int to, long tally, int depth, int slot) {
        while (maySplit(tally, depth) && targetVaries(from, to)) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("growing trees was interrupted");
            }
            search.start(tally);
            histograms.search(search, rows, from, to, tallies, slot);
            int rule = search.rule();
            if (rule == SplitSearch.NONE) {
                break;
            }
            gains[Tree.feature(rule)] += search.gain() / scale / scale;
            int split = addSplit(link, rule);
            int middle = partition(rule, from, to);
            boolean leftIsSmaller = middle - from <= to - middle;
            int smallFrom = leftIsSmaller ? from : middle;
            int smallTo = leftIsSmaller ? middle : to;
            long smallTally = leftIsSmaller ? search.leftTally() : tally - search.leftTally();
            from = leftIsSmaller ? middle : from;
            to = leftIsSmaller ? to : middle;
            link = split + (leftIsSmaller ? 2 : 1);
            tally -= smallTally;
            depth++;
            if (maySplit(smallTally, depth) || maySplit(tally, depth)) {
                histograms.divide(rows, smallFrom, smallTo, tallies, slot);
            }
            int smallLink = split + (leftIsSmaller ? 1 : 2);
            growBranch(histograms, gains, smallLink, smallFrom, smallTo, smallTally, depth, slot + 1);
        }
        addLeaf(link, from, to, search.count(tally));
    }

    private boolean maySplit(long tally, int depth) {
        int count = search.count(tally);
        return (settings.maxDepth() == 0 || depth < settings.maxDepth())
                && count >= settings.minSplitRows()
                && count / 2 >= settings.minLeafRows();
    }

    private boolean targetVaries(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (target[rows[i]] != target[rows[from]]) {
                return true;
            }
        }
        return false;
    }

    /** Keeps each side's rows in order, for the cache's sake, and returns where the right side starts. */
    private int partition(int rule, int from, int to) {
        byte[] bins = table.byColumn;
        int column = Tree.feature(rule) * table.rows;
        // The sides come first, so that no write waits on a cache miss. They are read before they are overwritten.
        for (int i = from; i < to; i++) {
            rightRows[i - from] = Tree.side(rule, bins[column + rows[i]]);
        }
        int right = 0;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            int side = rightRows[i - from];
            rows[i - right] = row;
            rightRows[right] = row;
            right += side;
        }
        System.arraycopy(rightRows, 0, rows, to - right, right);
        return to - right;
    }

    private int addSplit(int link, int rule) {
        if (splitsEnd == splits.length) {
            splits = Arrays.copyOf(splits, 2 * splitsEnd);
        }
        int split = splitsEnd;
        splitsEnd += Tree.SPLIT_SIZE;
        splits[split] = rule;
        attach(link, split);
        return split;
    }

    private void addLeaf(int link, int from, int to, int count) {
        if (leafCount == leaves.length) {
            leaves = Arrays.copyOf(leaves, 2 * leafCount);
            leafFrom = Arrays.copyOf(leafFrom, 2 * leafCount);
            leafTo = Arrays.copyOf(leafTo, 2 * leafCount);
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += weights[rows[i]] * target[rows[i]];
        }
        leaves[leafCount] = settings.shrinkage() * sum / (count + settings.ridge());
        leafFrom[leafCount] = from;
        leafTo[leafCount] = to;
        attach(link, ~leafCount);
        leafCount++;
    }

    /** A link is the place in a parent that refers to a child. The root's is negative. */
    private void attach(int link, int node) {
        if (link >= 0) {
            splits[link] = node;
        }
    }
}
