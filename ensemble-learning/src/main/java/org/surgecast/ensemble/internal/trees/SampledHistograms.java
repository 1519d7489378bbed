package org.surgecast.ensemble.internal.trees;

import java.util.Arrays;

/** A forest's histograms: each node draws a few features, so it can inherit nothing from its parent. */
final class SampledHistograms implements Histograms {
    /** Up to here, noting the bins that are used is cheaper than visiting them all. */
    private static final int SMALL_NODE = 128;

    /** A node with under one row in this many touches fewer cache lines by row than by column. */
    private static final int SPARSE_NODE = 16;

    /** Filling several histograms at once hides the wait when successive rows share a bin. */
    private static final int AT_ONCE = 4;

    private static final int BATCH = 256;

    private final BinnedTable table;
    private final byte[] byRow;
    private final int featuresPerSplit;
    private final TreeDraws draws;
    private final int[] features;
    private final long[] histograms = new long[AT_ONCE * Bins.COUNT];
    private final int[] batchBins = new int[BATCH];
    private final long[] batchTallies = new long[BATCH];
    private final long[] usedBins = new long[Bins.COUNT / Long.SIZE];

    SampledHistograms(BinnedTable table, byte[] byRow, int featuresPerSplit, TreeDraws draws) {
        this.table = table;
        this.byRow = byRow;
        this.featuresPerSplit = featuresPerSplit;
        this.draws = draws;
        this.features = new int[table.features];
        Arrays.setAll(features, feature -> feature);
    }

    @Override
    public void search(SplitSearch search, int[] rows, int from, int to, long[] tallies, int slot) {
        draws.moveToFront(features, featuresPerSplit);
        if (to - from <= SMALL_NODE) {
            for (int i = 0; i < featuresPerSplit; i++) {
                fillSmall(features[i], rows, from, to, tallies);
                search.drain(features[i], histograms, usedBins);
            }
            return;
        }
        for (int first = 0; first < featuresPerSplit; first += AT_ONCE) {
            fill(first, rows, from, to, tallies);
            for (int i = first; i < Math.min(first + AT_ONCE, featuresPerSplit); i++) {
                search.scan(features[i], histograms, (i - first) * Bins.COUNT);
            }
            Arrays.fill(histograms, 0);
        }
    }

    private void fillSmall(int feature, int[] rows, int from, int to, long[] tallies) {
        for (int i = from; i < to; i++) {
            int row = rows[i];
            int bin = byRow[row * table.features + feature] & 0xFF;
            histograms[bin] += tallies[row];
            usedBins[bin >>> 6] |= 1L << bin;
        }
    }

    private void fill(int first, int[] rows, int from, int to, long[] tallies) {
        boolean sparse = to - from < table.rows / SPARSE_NODE;
        byte[] bins = sparse ? byRow : table.byColumn;
        int rowStep = sparse ? table.features : 1;
        int featureStep = sparse ? 1 : table.rows;
        int last = featuresPerSplit - 1;
        int a = features[first] * featureStep;
        int b = features[Math.min(first + 1, last)] * featureStep;
        int c = features[Math.min(first + 2, last)] * featureStep;
        int d = features[Math.min(first + 3, last)] * featureStep;
        // Gathering a batch first lets its cache misses overlap, which they cannot between scattered writes.
        for (int start = from; start < to; start += BATCH) {
            int size = Math.min(BATCH, to - start);
            for (int i = 0; i < size; i++) {
                int row = rows[start + i];
                int at = row * rowStep;
                batchTallies[i] = tallies[row];
                batchBins[i] = (bins[at + a] & 0xFF)
                        | (bins[at + b] & 0xFF) << 8
                        | (bins[at + c] & 0xFF) << 16
                        | bins[at + d] << 24;
            }
            addBatch(size);
        }
    }

    private void addBatch(int size) {
        long[] sums = histograms;
        for (int i = 0; i < size; i++) {
            long tally = batchTallies[i];
            int bins = batchBins[i];
            sums[bins & 0xFF] += tally;
            sums[Bins.COUNT + (bins >>> 8 & 0xFF)] += tally;
            sums[2 * Bins.COUNT + (bins >>> 16 & 0xFF)] += tally;
            sums[3 * Bins.COUNT + (bins >>> 24)] += tally;
        }
    }
}
