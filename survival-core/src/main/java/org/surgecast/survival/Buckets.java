package org.surgecast.survival;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Items grouped by a small whole key in linear time, keeping their order within each group. */
final class Buckets {
    private final int[] items;
    private final int[] starts;

    Buckets(int[] unordered, IntUnaryOperator keyOf, int keyCount) {
        int[] keys = Arrays.stream(unordered).map(keyOf).toArray();
        starts = new int[keyCount + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        int[] next = starts.clone();
        items = new int[unordered.length];
        for (int i = 0; i < items.length; i++) {
            items[next[keys[i]]++] = unordered[i];
        }
    }

    /** All items, by rising key. */
    int[] itemsUnsafe() {
        return items;
    }

    /** The position of the first item whose key is this or higher. */
    int start(int key) {
        return starts[key];
    }
}
