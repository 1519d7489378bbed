package org.surgecast.internal.counts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.surgecast.internal.Quantiles;
import org.surgecast.internal.counts.SizeRegression.Loss;
import org.surgecast.internal.counts.SizeRegression.Penalty;

/** Estimates a {@link CountLaw} from the moves of many series. */
public final class CountLawFit {
    /**
     * One observed move: a row of the training data.
     *
     * @param position the series' {@linkplain Sizes#position size} before it
     * @param change in log(1 + count)
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Row(double position, double[] predictors, double change, boolean toZero) {}

    private static final Penalty ZERO = new Penalty(0.01, 0.3, 1, 1);
    private static final Penalty CHANGE = new Penalty(30, 30, 30, 30);
    private static final Penalty SPREAD = new Penalty(0.01, 10, 30, 30);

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
                double chance = Approximate.logistic(logit);
                return chance * (1 - chance);
            }

            @Override
            public double pull(double outcome, double logit) {
                return outcome - Approximate.logistic(logit);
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

    private final List<Row> rows;
    private final Function<CountLaw.Part, int[]> places;

    private CountLawFit(List<Row> rows, Function<CountLaw.Part, int[]> places) {
        this.rows = rows;
        this.places = places;
    }

    /** Each part is fitted on the predictors at the places given, of which the first is the constant. */
    public static CountLaw of(List<Row> rows, Function<CountLaw.Part, int[]> places) {
        return new CountLawFit(rows, places).fit();
    }

    private CountLaw fit() {
        IntPredicate positive = i -> !rows.get(i).toZero;
        Coefficients zero = regress(
                new SizeRegression(places.apply(CountLaw.Part.ZERO), Losses.LOGISTIC, ZERO),
                i -> true,
                i -> positive.test(i) ? 0 : 1);
        Coefficients change = regress(
                new SizeRegression(places.apply(CountLaw.Part.CHANGE), Losses.ABSOLUTE, CHANGE),
                positive,
                i -> rows.get(i).change);
        SizeRegression spread = new SizeRegression(places.apply(CountLaw.Part.SPREAD), Losses.SPREAD, SPREAD);
        double[] errors = new double[rows.size()];
        Arrays.setAll(errors, i -> rows.get(i).change - predict(change, i));
        Coefficients fall = regress(spread, positive.and(i -> errors[i] < 0), i -> -errors[i]);
        Coefficients rise = regress(spread, positive.and(i -> errors[i] >= 0), i -> errors[i]);
        double[][] residuals = residualTables(
                select(positive), i -> errors[i] * Approximate.exp(-predict(errors[i] < 0 ? fall : rise, i)));
        return new CountLaw(zero, change, fall, rise, residuals);
    }

    private Coefficients regress(SizeRegression regression, IntPredicate keep, IntToDoubleFunction outcome) {
        int[] kept = select(keep);
        return regression.fit(
                rows.get(0).predictors.length,
                Arrays.stream(kept).mapToDouble(i -> rows.get(i).position).toArray(),
                Arrays.stream(kept).mapToObj(i -> rows.get(i).predictors).toArray(double[][]::new),
                Arrays.stream(kept).mapToDouble(outcome).toArray());
    }

    private double predict(Coefficients coefficients, int row) {
        return coefficients.at(rows.get(row).position, rows.get(row).predictors);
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
        double[] table = new double[CountLaw.CELLS + 1];
        Arrays.sort(sample);
        for (int i = 0; i < table.length && sample.length > 0; i++) {
            double level = Math.min(1 - OUTER_TAIL, Math.max(OUTER_TAIL, (double) i / CountLaw.CELLS));
            table[i] = Quantiles.interpolated(sample, level);
        }
        return table;
    }
}
