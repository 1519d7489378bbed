package org.surgecast.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;

/**
 * Boosting's histograms: all nodes of a tree try the same features, so only a smaller child is counted, and its sibling
 * is the parent less that. Threads share out the groups of eight features.
 */
final class InheritedHistograms implements Histograms, AutoCloseable {
    /** With fewer rows times groups, waking a thread costs more than it saves. */
    private static final int MIN_SHARED_WORK = 50_000;

    private final long[][] groups;
    private final List<long[][]> slots = new ArrayList<>();
    private final ForkJoinPool pool;
    private int[] features = {};

    InheritedHistograms(BinnedTable table, int threads) {
        groups = table.byGroup();
        pool = new ForkJoinPool(Math.min(threads, groups.length));
    }

    /** Sets the features that the next trees may split on. */
    void allow(int[] allowed) {
        features = allowed;
    }

    @Override
    public void startTree(int[] rows, int size, long[] tallies) {
        fillSlot(0, rows, 0, size, tallies);
    }

    @Override
    public void divide(int[] rows, int from, int to, long[] tallies, int slot) {
        fillSlot(slot + 1, rows, from, to, tallies);
        for (int group = 0; group < groups.length; group++) {
            long[] parent = slots.get(slot)[group];
            long[] child = slots.get(slot + 1)[group];
            for (int bin = 0; bin < parent.length; bin++) {
                parent[bin] -= child[bin];
            }
        }
    }

    @Override
    public void search(SplitSearch search, int[] rows, int from, int to, long[] tallies, int slot) {
        for (int feature : features) {
            search.scan(feature, slots.get(slot)[feature / Long.BYTES], feature % Long.BYTES * Bins.COUNT);
        }
    }

    private void fillSlot(int slot, int[] rows, int from, int to, long[] tallies) {
        if (slot == slots.size()) {
            slots.add(new long[groups.length][Long.BYTES * Bins.COUNT]);
        }
        long[][] sums = slots.get(slot);
        if (pool.getParallelism() > 1 && (long) (to - from) * groups.length >= MIN_SHARED_WORK) {
            pool.submit(() -> IntStream.range(0, groups.length)
                            .parallel()
                            .forEach(group -> fill(sums[group], groups[group], rows, from, to, tallies)))
                    .join();
        } else {
            for (int group = 0; group < groups.length; group++) {
                fill(sums[group], groups[group], rows, from, to, tallies);
            }
        }
    }

    private static void fill(long[] sums, long[] group, int[] rows, int from, int to, long[] tallies) {
        Arrays.fill(sums, 0);
        for (int i = from; i < to; i++) {
            long tally = tallies[rows[i]];
            long bins = group[rows[i]];
            for (int feature = 0; feature < Long.BYTES; feature++) {
                sums[feature * Bins.COUNT + ((int) (bins >>> (feature * Byte.SIZE)) & 0xFF)] += tally;
            }
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
