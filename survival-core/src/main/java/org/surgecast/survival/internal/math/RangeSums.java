package org.surgecast.survival.internal.math;

/** Sums over runs of non-negative values, accurate even where earlier values dwarf the run. */
public final class RangeSums {
    /** A difference of running totals below this share of them has lost too many digits. */
    private static final double CANCELLATION = 1e-4;

    private final double[] running;

    /** A binary tree of partial sums, with the values as its second half. */
    private final double[] tree;

    public RangeSums(double[] values) {
        int size = values.length;
        running = new double[size + 1];
        for (int i = 0; i < size; i++) {
            running[i + 1] = running[i] + values[i];
        }
        tree = new double[2 * size];
        System.arraycopy(values, 0, tree, size, size);
        for (int node = size - 1; node > 0; node--) {
            tree[node] = tree[2 * node] + tree[2 * node + 1];
        }
    }

    /** The sum over [from, to). */
    public double sum(int from, int to) {
        double difference = running[to] - running[from];
        if (difference >= CANCELLATION * running[to]) {
            return difference;
        }
        double sum = 0;
        int low = from + tree.length / 2;
        int high = to + tree.length / 2;
        while (low < high) {
            sum += (low & 1) == 1 ? tree[low++] : 0;
            sum += (high & 1) == 1 ? tree[--high] : 0;
            low /= 2;
            high /= 2;
        }
        return sum;
    }
}
