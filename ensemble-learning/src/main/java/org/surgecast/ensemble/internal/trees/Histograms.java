package org.surgecast.ensemble.internal.trees;

/** How a {@link TreeBuilder} gets the histograms of a node. A node is a range of the builder's rows. */
interface Histograms {
    /**
     * Shows the search each candidate feature of a node.
     *
     * @param tallies the tally of each row, by row number
     * @param slot where histograms may be kept: 0 for the root, the parent's for a larger child, and one more for a
     *     smaller child
     */
    void search(SplitSearch search, int[] rows, int from, int to, long[] tallies, int slot);

    /** Announces a tree's rows, before its root is searched. */
    default void startTree(int[] rows, int size, long[] tallies) {}

    /** Announces the smaller child of the node in this slot, before either child is searched. */
    default void divide(int[] rows, int from, int to, long[] tallies, int slot) {}
}
