package org.surgecast.corridor.internal.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.internal.Checks;

/** Iterative proportional fitting: scales the rows and columns of a seed until they have the totals asked for. */
public final class Ipf {
    static final double TOLERANCE = 1e-9;

    private static final int MOST_ROUNDS = 2000;

    /**
     * The columns hold; the rows hold if the margin error is small.
     *
     * @param marginError the largest error in a row or column, relative to its total or to 1 if that is more
     */
    public record Result(Matrix matrix, double marginError) {}

    private Ipf() {}

    /** Totals that disagree are refused; whoever wants them rescaled does that first. */
    public static Result fit(Matrix seed, double[] rows, double[] columns) {
        double rowTotal = Arrays.stream(rows).sum();
        double columnTotal = Arrays.stream(columns).sum();
        if (Math.abs(rowTotal - columnTotal) > TOLERANCE * Math.max(1, rowTotal)) {
            throw new InvalidInputException(
                    "the rows total " + Checks.show(rowTotal) + ", but the columns total " + Checks.show(columnTotal));
        }
        int size = seed.size();
        double[] rowFactors = new double[size];
        double[] columnFactors = new double[size];
        Arrays.fill(columnFactors, 1);
        double[] rowSums = new double[size];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Arrays.setAll(rowSums, row -> weightedRow(seed, row, columnFactors));
            double error = IntStream.range(0, size)
                    .mapToDouble(row -> error(rowFactors[row] * rowSums[row], rows[row]))
                    .max()
                    .orElse(0);
            if (round > 0 && error <= TOLERANCE / 2) {
                break;
            }
            Arrays.setAll(rowFactors, row -> factor(rows[row], rowSums[row]));
            double[] columnSums = seed.inflows(rowFactors);
            Arrays.setAll(columnFactors, column -> factor(columns[column], columnSums[column]));
        }
        Matrix fitted = new Matrix(size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                fitted.set(row, column, rowFactors[row] * seed.at(row, column) * columnFactors[column]);
            }
        }
        return new Result(
                fitted, Math.max(largestError(fitted.outflows(), rows), largestError(fitted.inflows(), columns)));
    }

    private static double weightedRow(Matrix seed, int row, double[] weights) {
        double sum = 0;
        for (int column = 0; column < seed.size(); column++) {
            sum += seed.at(row, column) * weights[column];
        }
        return sum;
    }

    /** Where no fit exists, factors drift apart without end, so they are kept far from overflow. */
    private static double factor(double wanted, double sum) {
        return sum == 0 ? 0 : Math.min(1e100, wanted / sum);
    }

    private static double largestError(double[] sums, double[] wanted) {
        return IntStream.range(0, sums.length)
                .mapToDouble(i -> error(sums[i], wanted[i]))
                .max()
                .orElse(0);
    }

    private static double error(double sum, double wanted) {
        return Math.abs(sum - wanted) / Math.max(1, wanted);
    }
}
