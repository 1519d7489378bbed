package org.surgecast.validation;

import java.io.Serializable;

/** Running sums of stated chances and of what happened, in ten bins of the chance. Mutable. */
final class ChanceTally implements Serializable {
    static final int BINS = 10;
    private static final long serialVersionUID = 1L;

    final long[] cases = new long[BINS];
    final double[] stated = new double[BINS];
    final long[] happened = new long[BINS];
    double squaredError;
    double rivalSquaredError;

    void add(double chance, double rival, boolean didHappen) {
        int bin = Math.min(BINS - 1, (int) (chance * BINS));
        int outcome = didHappen ? 1 : 0;
        cases[bin]++;
        stated[bin] += chance;
        happened[bin] += outcome;
        squaredError += (chance - outcome) * (chance - outcome);
        rivalSquaredError += (rival - outcome) * (rival - outcome);
    }

    void add(ChanceTally other) {
        for (int bin = 0; bin < BINS; bin++) {
            cases[bin] += other.cases[bin];
            stated[bin] += other.stated[bin];
            happened[bin] += other.happened[bin];
        }
        squaredError += other.squaredError;
        rivalSquaredError += other.rivalSquaredError;
    }
}
