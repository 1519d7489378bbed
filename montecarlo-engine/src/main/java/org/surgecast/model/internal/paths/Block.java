package org.surgecast.model.internal.paths;

import java.util.Arrays;

/**
 * Paths that move together. Most paths of most series stay empty, and so alike: they sleep, at no cost, until their
 * first arrival. For one thread.
 */
final class Block {
    /** Enough for the processor to overlap their steps, and few enough that their states stay in its cache. */
    static final int SIZE = 64;

    final Path[] paths = new Path[SIZE];

    /**
     * For each path, in the year being drawn: its uniform number, the factor on its hazards,  and
     * its count.
     */
    final double[] chances = new double[SIZE];

    final double[] hazardFactors = new double[SIZE];

    final double[] counts = new double[SIZE];

    /** The paths that are awake come first, and then those that sleep. */
    final int[] order = new int[SIZE];

    int awake;
    int size;

    Block(Path start) {
        Arrays.setAll(paths, i -> start.duplicate());
    }

    /** Starts anew with so many paths, all asleep. */
    void reset(int pathCount) {
        size = pathCount;
        awake = 0;
        Arrays.setAll(order, i -> i);
        Arrays.fill(counts, 0);
    }

    /** Wakes the sleeper at this place of the order, from where the empty path stands. */
    void wake(int place, Path empty) {
        int path = order[place];
        order[place] = order[awake];
        order[awake++] = path;
        paths[path].copy(empty);
    }

    /** Writes the year's counts from this draw on. */
    void record(int first, double[] arrivals, double[] fromWaves) {
        System.arraycopy(counts, 0, arrivals, first, size);
        Arrays.fill(fromWaves, first, first + size, 0);
        for (int place = 0; place < awake; place++) {
            int path = order[place];
            fromWaves[first + path] = paths[path].fromWave(counts[path]);
        }
    }
}
