package org.surgecast.ensemble.internal.trees;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The random choices of one tree. They depend only on the seed and the tree's number. */
final class TreeDraws {
    private final SplittableRandom random;

    TreeDraws(long seed, int tree) {
        // The seed is mixed first, so that neighbouring seeds share no tree.
        random = new SplittableRandom(new SplittableRandom(seed).nextLong() + tree);
    }

    /** A share of a count, rounded, and at least 1. */
    static int shareOf(int count, double share) {
        return Math.max(1, (int) Math.round(count * share));
    }

    /** Sets how often each item comes up in {@code size} draws with replacement. */
    void withReplacement(int[] counts, int size) {
        Arrays.fill(counts, 0);
        for (int draw = 0; draw < size; draw++) {
            counts[random.nextInt(counts.length)]++;
        }
    }

    /** Sets {@code size} of the counts to 1, and the others to 0. */
    void withoutReplacement(int[] counts, int size) {
        if (size == counts.length) {
            Arrays.fill(counts, 1);
            return;
        }
        int wanted = size;
        for (int item = 0; item < counts.length; item++) {
            counts[item] = random.nextDouble() * (counts.length - item) < wanted ? 1 : 0;
            wanted -= counts[item];
        }
    }

    /** Moves a random choice of the items to the front, in random order. */
    void moveToFront(int[] items, int size) {
        for (int i = 0; i < size; i++) {
            int other = i + random.nextInt(items.length - i);
            int item = items[other];
            items[other] = items[i];
            items[i] = item;
        }
    }
}
