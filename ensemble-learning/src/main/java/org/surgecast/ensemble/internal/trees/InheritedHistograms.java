package org.surgecast.ensemble.internal.trees;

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

    private static final int BATCH = 256;

    /** Not a power of two, or the busy first bins of all features would look alike to the cache. */
    private static final int SPACING = Bins.COUNT + 8;

    private final long[][] groups;
    private final long[][] binBatches;
    private final long[][] tallyBatches;
    private final List<long[][]> slots = new ArrayList<>();
    private final ForkJoinPool pool;
    private int[] features = {};

    InheritedHistograms(BinnedTable table, int threads) {
        groups = table.byGroup();
        binBatches = new long[groups.length][BATCH];
        tallyBatches = new long[groups.length][BATCH];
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
            search.scan(feature, slots.get(slot)[feature / Long.BYTES], feature % Long.BYTES * SPACING);
        }
    }

    private void fillSlot(int slot, int[] rows, int from, int to, long[] tallies) {
        if (slot == slots.size()) {
            slots.add(new long[groups.length][Long.BYTES * SPACING]);
        }
        long[][] sums = slots.get(slot);
        if (pool.getParallelism() > 1 && (long) (to - from) * groups.length >= MIN_SHARED_WORK) {
            pool.submit(() -> IntStream.range(0, groups.length)
                            .parallel()
                            .forEach(group -> fill(sums[group], group, rows, from, to, tallies)))
                    .join();
        } else {
            for (int group = 0; group < groups.length; group++) {
                fill(sums[group], group, rows, from, to, tallies);
            }
        }
    }

    private void fill(long[] sums, int index, int[] rows, int from, int to, long[] tallies) {
        Arrays.fill(sums, 0);
        // Gathering a batch first lets its cache misses overlap, which they cannot between scattered writes.
        long[] group = groups[index];
        long[] batchBins = binBatches[index];
        long[] batchTallies = tallyBatches[index];
        for (int first = from; first < to; first += BATCH) {
            int size = Math.min(BATCH, to - first);
            for (int i = 0; i < size; i++) {
                batchBins[i] = group[rows[first + i]];
                batchTallies[i] = tallies[rows[first + i]];
            }
            addBatch(sums, batchBins, batchTallies, size);
        }
    }

    private static void addBatch(long[] sums, long[] bins, long[] tallies, int size) {
        for (int i = 0; i < size; i++) {
            long tally = tallies[i];
            int low = (int) bins[i];
            int high = (int) (bins[i] >>> 32);
            sums[low & 0xFF] += tally;
            sums[SPACING + (low >>> 8 & 0xFF)] += tally;
            sums[2 * SPACING + (low >>> 16 & 0xFF)] += tally;
            sums[3 * SPACING + (low >>> 24)] += tally;
            sums[4 * SPACING + (high & 0xFF)] += tally;
            sums[5 * SPACING + (high >>> 8 & 0xFF)] += tally;
            sums[6 * SPACING + (high >>> 16 & 0xFF)] += tally;
            sums[7 * SPACING + (high >>> 24)] += tally;
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
