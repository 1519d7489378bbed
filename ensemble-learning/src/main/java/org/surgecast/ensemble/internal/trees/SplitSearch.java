package org.surgecast.ensemble.internal.trees;

/**
 * Finds the split of one node that maximises {@code L²/(l + λ) + R²/(r + λ)}, for sums L and R over l and r rows. Of
 * equal splits the first wins.
 *
 * <p>It reads <em>tallies</em>: longs with a fixed-point sum in the high bits and a count of rows in the low bits. One
 * addition updates both, and tallies add and subtract exactly, in any order.
 */
final class SplitSearch {
    static final int NONE = -1;

    /** A smaller relative improvement may be rounding alone. */
    private static final double MIN_IMPROVEMENT = 1 + 1e-13;

    final int countBits;
    private final long countMask;
    private final int minLeafRows;
    private final double ridge;
    private final int[] occupied = new int[Bins.COUNT];
    private final long[] tallies = new long[Bins.COUNT];

    private long total;
    private double unsplitScore;
    private double bestScore;
    private int bestRule;
    private long bestLeft;

    SplitSearch(int maxCount, int minLeafRows, double ridge) {
        this.countBits = Integer.SIZE - Integer.numberOfLeadingZeros(maxCount);
        this.countMask = (1L << countBits) - 1;
        this.minLeafRows = minLeafRows;
        this.ridge = ridge;
    }

    int count(long tally) {
        return (int) (tally & countMask);
    }

    void start(long nodeTally) {
        total = nodeTally;
        double sum = (double) (total >> countBits);
        unsplitScore = sum * sum / (count(total) + ridge);
        bestScore = unsplitScore * MIN_IMPROVEMENT;
        bestRule = NONE;
    }

    /** Tries a feature whose tallies by bin start at {@code offset}. */
    void scan(int feature, long[] histogram, int offset) {
        int size = 0;
        for (int bin = 0; bin < Bins.MISSING; bin++) {
            long tally = histogram[offset + bin];
            occupied[size] = bin;
            tallies[size] = tally;
            size += -count(tally) >>> 31;
        }
        scanOccupied(feature, size, histogram[offset + Bins.MISSING]);
    }

    /** Tries a feature by visiting only the bins whose bit is set, and clears both bits and tallies. */
    void drain(int feature, long[] histogram, long[] bits) {
        long missing = histogram[Bins.MISSING];
        int size = 0;
        for (int word = 0; word < bits.length; word++) {
            for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
                int bin = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                occupied[size] = bin;
                tallies[size++] = histogram[bin];
                histogram[bin] = 0;
            }
            bits[word] = 0;
        }
        scanOccupied(feature, missing == 0 ? size : size - 1, missing);
    }

    private void scanOccupied(int feature, int size, long missing) {
        long left = 0;
        for (int i = 0; i < size - 1; i++) {
            left += tallies[i];
            if (improves(left)) {
                // With no missing value to learn from, a later one follows the majority.
                bestRule = Tree.rule(feature, middleOfGap(i), missing == 0 && count(left) >= count(total - left));
            }
            if (missing != 0 && improves(left + missing)) {
                bestRule = Tree.rule(feature, middleOfGap(i), true);
            }
        }
        if (missing != 0 && improves(total - missing)) {
            bestRule = Tree.rule(feature, Bins.MISSING - 1, false);
        }
    }

    private int middleOfGap(int i) {
        return (occupied[i] + occupied[i + 1] - 1) / 2;
    }

    private boolean improves(long left) {
        long right = total - left;
        double leftSum = (double) (left >> countBits);
        double rightSum = (double) (right >> countBits);
        double leftWeight = count(left) + ridge;
        double rightWeight = count(right) + ridge;
        // Cross-multiplied, so that only an improvement pays for a division.
        double numerator = leftSum * leftSum * rightWeight + rightSum * rightSum * leftWeight;
        double denominator = leftWeight * rightWeight;
        if (numerator > bestScore * denominator && Math.min(count(left), count(right)) >= minLeafRows) {
            bestScore = numerator / denominator * MIN_IMPROVEMENT;
            bestLeft = left;
            return true;
        }
        return false;
    }

    /** The best rule so far, or {@link #NONE}. */
    int rule() {
        return bestRule;
    }

    long leftTally() {
        return bestLeft;
    }

    /** The fall in penalised squared error, in fixed-point units squared. */
    double gain() {
        return bestScore / MIN_IMPROVEMENT - unsplitScore;
    }
}
