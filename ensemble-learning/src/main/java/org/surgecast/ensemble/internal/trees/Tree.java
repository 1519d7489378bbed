package org.surgecast.ensemble.internal.trees;

/**
 * One regression tree, in 10 bytes a node. A reference to a node is a split's offset in {@link #splits}, or the
 * complement of a leaf's index in {@link #leaves}.
 */
final class Tree {
    /** A split is its rule, then references to its left and right children. */
    static final int SPLIT_SIZE = 3;

    final int[] splits;
    final double[] leaves;

    Tree(int[] splits, double[] leaves) {
        this.splits = splits;
        this.leaves = leaves;
    }

    int root() {
        return splits.length == 0 ? ~0 : 0;
    }

    /** Packs into three bytes the rule that a feature's bins up to {@code lastLeftBin} go left. */
    static int rule(int feature, int lastLeftBin, boolean missingGoesLeft) {
        return feature << 9 | (missingGoesLeft ? 1 << 8 : 0) | lastLeftBin;
    }

    static int feature(int rule) {
        return rule >>> 9;
    }

    static int lastLeftBin(int rule) {
        return rule & 0xFF;
    }

    /** 1 if missing values go left, and otherwise 0. */
    static int missingLeft(int rule) {
        return rule >>> 8 & 1;
    }

    /** 0 for left and 1 for right, without a branch: adding 1 wraps the missing bin round to the lowest. */
    static int side(int rule, byte bin) {
        int turn = missingLeft(rule);
        return (lastLeftBin(rule) + turn - ((bin + turn) & 0xFF)) >>> 31;
    }
}
