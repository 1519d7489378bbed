package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.surgecast.internal.Quantiles;
import org.surgecast.model.internal.baseline.SizeRegression.Loss;
import org.surgecast.model.internal.baseline.SizeRegression.Penalty;

/** Estimates a {@link YearLaw} from the moves of a whole panel. */
final class YearLawFit {
    private static final SizeRegression ZERO =
            new SizeRegression(Predictor.placesIn(YearLaw.Part.ZERO), Losses.LOGISTIC, new Penalty(0.01, 0.3, 1, 1));
    private static final SizeRegression CHANGE =
            new SizeRegression(Predictor.placesIn(YearLaw.Part.CHANGE), Losses.ABSOLUTE, new Penalty(30, 30, 30, 30));
    private static final SizeRegression SPREAD =
            new SizeRegression(Predictor.placesIn(YearLaw.Part.SPREAD), Losses.SPREAD, new Penalty(0.01, 10, 30, 30));

    /** Errors below this count by their square, which keeps the reweighting stable. */
    private static final double SMALL_ERROR = 0.2;
    /** An error counts as at most this many spreads when the spread is estimated. */
    private static final double LARGE_ERROR = 5;
    /** How many rows' worth of the next smaller size's residuals each size borrows. */
    private static final double BORROWED_ROWS = 30;
    /** The chance beyond each end of a table of residuals. */
    private static final double OUTER_TAIL = 0.001;

    private enum Losses implements Loss {
        LOGISTIC {
            @Override
            public double curvature(double outcome, double logit) {
                double chance = NextYear.logistic(logit);
                return chance * (1 - chance);
            }

            @Override
            public double pull(double outcome, double logit) {
                return outcome - NextYear.logistic(logit);
            }
        },
        ABSOLUTE {
            @Override
            public double curvature(double outcome, double prediction) {
                return 0.5 / Math.max(SMALL_ERROR, Math.abs(outcome - prediction));
            }

            @Override
            public double pull(double outcome, double prediction) {
                return curvature(outcome, prediction) * (outcome - prediction);
            }
        },
        /** The likelihood of an exponential size of error, with a log link. */
        SPREAD {
            @Override
            public double curvature(double error, double logSpread) {
                return 1;
            }

            @Override
            public double pull(double error, double logSpread) {
                return Math.min(LARGE_ERROR, error * Approximate.exp(-logSpread)) - 1;
            }
        }
    }

    private final List<Move> rows;
    private final double[][] predictors;

    private YearLawFit(List<Move> rows, int signalLag) {
        this.rows = rows;
        this.predictors = rows.stream()
                .map(row -> Predictor.values(row.state, row.signals(signalLag)))
                .toArray(double[][]::new);
    }

    /** The law of a step that lies {@code signalLag} years after the last signals known. */
    static YearLaw of(List<Move> rows, int signalLag) {
        return new YearLawFit(rows, signalLag).fit();
    }

    private YearLaw fit() {
        IntPredicate positive = i -> rows.get(i).nextCount > 0;
        Coefficients zero = regress(ZERO, i -> true, i -> positive.test(i) ? 0 : 1);
        Coefficients change = regress(CHANGE, positive, i -> rows.get(i).change);
        double[] errors = new double[rows.size()];
        Arrays.setAll(errors, i -> rows.get(i).change - predict(change, i));
        Coefficients fall = regress(SPREAD, positive.and(i -> errors[i] < 0), i -> -errors[i]);
        Coefficients rise = regress(SPREAD, positive.and(i -> errors[i] >= 0), i -> errors[i]);
        double[][] residuals = residualTables(
                select(positive), i -> errors[i] * Approximate.exp(-predict(errors[i] < 0 ? fall : rise, i)));
        return new YearLaw(zero, change, fall, rise, residuals);
    }

    private Coefficients regress(SizeRegression regression, IntPredicate keep, IntToDoubleFunction outcome) {
        int[] kept = select(keep);
        return regression.fit(
                Arrays.stream(kept).mapToDouble(i -> rows.get(i).position).toArray(),
                Arrays.stream(kept).mapToObj(i -> predictors[i]).toArray(double[][]::new),
                Arrays.stream(kept).mapToDouble(outcome).toArray());
    }

    private double predict(Coefficients coefficients, int row) {
        return coefficients.at(rows.get(row).position, predictors[row]);
    }

    private int[] select(IntPredicate keep) {
        return IntStream.range(0, rows.size()).filter(keep).toArray();
    }

    private double[][] residualTables(int[] kept, IntToDoubleFunction residual) {
        double[][] tables = new double[Sizes.KNOTS][];
        double[] borrowed = quantiles(Arrays.stream(kept).mapToDouble(residual).toArray());
        for (int knot = 0; knot < tables.length; knot++) {
            int size = knot;
            double[] own = Arrays.stream(kept)
                    .filter(i -> Sizes.nearestKnot(rows.get(i).position) == size)
                    .mapToDouble(residual)
                    .toArray();
            double[] table = quantiles(own);
            double borrowedShare = BORROWED_ROWS / (BORROWED_ROWS + own.length);
            for (int i = 0; i < table.length; i++) {
                table[i] += borrowedShare * (borrowed[i] - table[i]);
            }
            tables[knot] = table;
            borrowed = knot == 0 ? borrowed : table;
        }
        return tables;
    }

    private static double[] quantiles(double[] sample) {
        double[] table = new double[YearLaw.CELLS + 1];
        Arrays.sort(sample);
        for (int i = 0; i < table.length && sample.length > 0; i++) {
            double level = Math.min(1 - OUTER_TAIL, Math.max(OUTER_TAIL, (double) i / YearLaw.CELLS));
            table[i] = Quantiles.interpolated(sample, level);
        }
        return table;
    }
}
