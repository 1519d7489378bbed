package org.surgecast.ensemble.internal.trees;

import java.util.Arrays;
import java.util.List;

/**
 * A few thousand rows, binned once, that pass through tree after tree while they are in the cache.
 *
 * <p>While many rows share a node, they are a bit set, and a split sorts 64 of them in a few instructions. Once they
 * are few, they walk on singly, all a level at a time, so that no step waits for another or hangs on a branch.
 */
final class RowBlock {
    static final int MAX_ROWS = 4096;

    /** Bit sets give way to single rows at this many rows for each word. */
    private static final int MIN_ROWS_PER_WORD = 1;

    /** Enough for any tree, since each level of recursion halves the rows. */
    private static final int MAX_LEVELS = 16;

    // A feature's bit sets: rows whose bin's high half-byte is at least 0..16, the same for the low one, and missing.
    private static final int HALF = 16;
    private static final int LOW = HALF + 1;
    private static final int MISSING = 2 * LOW;

    private final int size;
    private final int words;
    private final int stride;
    private final byte[] bins;
    private final long[][][] atLeast;
    private final long[][] members;
    private final int[] walkerRows;
    private final int[] walkerNodes;
    private final int[] walkerRules;
    private final int[] walkedRows;
    private final int[] leafOfRow;
    private final double[] sums;
    private int walkers;

    RowBlock(List<double[]> columns, List<Bins> cuts, boolean[] used, int firstRow, int size) {
        this.size = size;
        words = (size + Long.SIZE - 1) / Long.SIZE;
        // The padding keeps columns from competing for the same lines of the cache.
        stride = size + 64;
        bins = new byte[columns.size() * stride];
        atLeast = new long[columns.size()][][];
        for (int feature = 0; feature < used.length; feature++) {
            if (used[feature]) {
                cuts.get(feature).encode(columns.get(feature), firstRow, size, bins, feature * stride);
                atLeast[feature] = bitSets(feature * stride);
            }
        }
        members = new long[MAX_LEVELS][words];
        walkerRows = new int[size];
        walkerNodes = new int[size];
        walkerRules = new int[size];
        walkedRows = new int[size];
        leafOfRow = new int[size];
        sums = new double[size];
    }

    private long[][] bitSets(int column) {
        long[][] sets = new long[MISSING + 1][words];
        for (int row = 0; row < size; row++) {
            int bin = bins[column + row] & 0xFF;
            sets[bin / HALF][row >>> 6] |= 1L << row;
            sets[LOW + bin % HALF][row >>> 6] |= 1L << row;
        }
        for (int word = 0; word < words; word++) {
            for (int half = HALF - 2; half >= 0; half--) {
                sets[half][word] |= sets[half + 1][word];
                sets[LOW + half][word] |= sets[LOW + half + 1][word];
            }
            sets[MISSING][word] = sets[HALF - 1][word] & sets[LOW + HALF - 1][word];
        }
        return sets;
    }

    /** Each row's sum over the trees so far. */
    double[] sums() {
        return sums;
    }

    void add(Tree tree) {
        Arrays.fill(members[0], -1L);
        members[0][words - 1] = -1L >>> (words * Long.SIZE - size);
        descend(tree, tree.root(), 0, size);
        int walked = walkers;
        System.arraycopy(walkerRows, 0, walkedRows, 0, walked);
        while (walkers > 0) {
            stepWalkers(tree);
        }
        for (int i = 0; i < walked; i++) {
            sums[walkedRows[i]] += tree.leaves[leafOfRow[walkedRows[i]]];
        }
    }

    /** Sends on the rows in {@code members[level]}. Only the smaller side of a split recurses. */
    private void descend(Tree tree, int node, int level, int count) {
        while (node >= 0 && count > words * MIN_ROWS_PER_WORD) {
            int right = divide(tree.splits[node], members[level], members[level + 1]);
            int smallSide = 2 * right <= count ? 1 : 0;
            if (smallSide == 0) {
                long[] left = members[level];
                members[level] = members[level + 1];
                members[level + 1] = left;
            }
            int small = Math.min(right, count - right);
            if (small > 0) {
                descend(tree, tree.splits[node + 1 + smallSide], level + 1, small);
            }
            node = tree.splits[node + 2 - smallSide];
            count -= small;
        }
        if (node >= 0) {
            startWalkers(members[level], node);
        } else if (tree.leaves[~node] != 0) {
            addToAll(members[level], tree.leaves[~node]);
        }
    }

    /** Moves the rows that go right from one set to the other, and counts them. */
    private int divide(int rule, long[] left, long[] right) {
        long[][] sets = atLeast[Tree.feature(rule)];
        int bin = Tree.lastLeftBin(rule);
        long[] highAbove = sets[bin / HALF + 1];
        long[] highReaches = sets[bin / HALF];
        long[] lowAbove = sets[LOW + bin % HALF + 1];
        long[] heldBack = sets[Tree.missingLeft(rule) == 1 ? MISSING : HALF];
        int count = 0;
        for (int word = 0; word < words; word++) {
            long moved = left[word] & (highAbove[word] | (highReaches[word] & lowAbove[word])) & ~heldBack[word];
            left[word] ^= moved;
            right[word] = moved;
            count += Long.bitCount(moved);
        }
        return count;
    }

    private void addToAll(long[] set, double value) {
        for (int word = 0; word < words; word++) {
            for (long rest = set[word]; rest != 0; rest &= rest - 1) {
                sums[word * Long.SIZE + Long.numberOfTrailingZeros(rest)] += value;
            }
        }
    }

    private void startWalkers(long[] set, int node) {
        for (int word = 0; word < words; word++) {
            for (long rest = set[word]; rest != 0; rest &= rest - 1) {
                walkerRows[walkers] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                walkerNodes[walkers++] = node;
            }
        }
    }

    private void stepWalkers(Tree tree) {
        int[] splits = tree.splits;
        int count = walkers;
        // One short loop for each dependent read lets the cache misses of many rows overlap.
        for (int i = 0; i < count; i++) {
            walkerRules[i] = splits[walkerNodes[i]];
        }
        for (int i = 0; i < count; i++) {
            int rule = walkerRules[i];
            int side = Tree.side(rule, bins[Tree.feature(rule) * stride + walkerRows[i]]);
            walkerNodes[i] = splits[walkerNodes[i] + 1 + side];
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int node = walkerNodes[i];
            int row = walkerRows[i];
            leafOfRow[row] = ~node;
            walkerNodes[kept] = node;
            walkerRows[kept] = row;
            kept += ~node >>> 31;
        }
        walkers = kept;
    }
}
