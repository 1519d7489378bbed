package org.surgecast.survival.internal.math;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Items grouped by a small whole key in linear time, keeping their order within each group. */
public final class Buckets {
    private final int[] items;
    private final int[] starts;

    public Buckets(int[] unordered, IntUnaryOperator keyOf, int keyCount) {
        this(Arrays.stream(unordered).map(keyOf).toArray(), keyCount);
        Arrays.setAll(items, i -> unordered[items[i]]);
    }

    private Buckets(int[] keys, int keyCount) {
        starts = new int[keyCount + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        int[] next = starts.clone();
        items = new int[keys.length];
        for (int i = 0; i < items.length; i++) {
            items[next[keys[i]]++] = i;
        }
    }

    /** The items are the indices of the keys. */
    public static Buckets ofIndices(int[] keys, int keyCount) {
        return new Buckets(keys, keyCount);
    }

    /** All items, by rising key. */
    public int[] itemsUnsafe() {
        return items;
    }

    /** The position of the first item whose key is this or higher. */
    public int start(int key) {
        return starts[key];
    }
}
