package org.surgecast.ensemble.internal.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.internal.Checks;
import org.surgecast.internal.OrderedWork;

/** The training rows of a tree learner, with one byte for each value. */
public final class BinnedTable {
    static final int MAX_FEATURES = 10_000;

    /** Keeps sums of squares finite. */
    private static final double MAX_TARGET = 1e100;

    final int rows;
    final int features;
    final List<String> names;
    final List<Bins> bins = new ArrayList<>();

    /** The bin of a value is at {@code feature * rows + row}. */
    final byte[] byColumn;

    final double meanTarget;

    /** Takes a finite target for each row. */
    public BinnedTable(List<String> names, Function<String, double[]> columns, double[] target, int threads) {
        this.names = names;
        rows = target.length;
        features = Checks.between("the number of features", names.size(), 1, MAX_FEATURES);
        if ((long) rows * features > 2_000_000_000) {
            throw new InvalidInputException(
                    rows + " rows of " + features + " features exceed the 2 billion values that trees can learn from");
        }
        meanTarget = mean(target);
        byColumn = new byte[rows * features];
        OrderedWork.run(
                features,
                Math.min(threads, features),
                feature -> encode(columns.apply(names.get(feature)), feature),
                bins::add,
                "binning",
                Progress.silent());
    }

    private Bins encode(double[] column, int feature) {
        Bins learnt = Bins.of(column);
        learnt.encode(column, 0, rows, byColumn, feature * rows);
        return learnt;
    }

    private static double mean(double[] target) {
        double sum = 0;
        for (int row = 0; row < target.length; row++) {
            if (Math.abs(target[row]) > MAX_TARGET) {
                throw new InvalidInputException("the target in row " + (row + 1) + " must be from -" + MAX_TARGET
                        + " to " + MAX_TARGET + ", but is " + target[row]);
            }
            sum += target[row];
        }
        return sum / target.length;
    }

    /** A copy in which the bin of a value is at {@code row * features + feature}. */
    byte[] byRow() {
        byte[] byRow = new byte[byColumn.length];
        for (int row = 0; row < rows; row++) {
            for (int feature = 0; feature < features; feature++) {
                byRow[row * features + feature] = byColumn[feature * rows + row];
            }
        }
        return byRow;
    }

    /** A copy by group of eight features, then by row, with a group's first feature in the lowest byte. */
    long[][] byGroup() {
        long[][] groups = new long[(features + Long.BYTES - 1) / Long.BYTES][rows];
        for (int feature = 0; feature < features; feature++) {
            long[] group = groups[feature / Long.BYTES];
            int shift = feature % Long.BYTES * Byte.SIZE;
            for (int row = 0; row < rows; row++) {
                group[row] |= (byColumn[feature * rows + row] & 0xFFL) << shift;
            }
        }
        return groups;
    }
}
