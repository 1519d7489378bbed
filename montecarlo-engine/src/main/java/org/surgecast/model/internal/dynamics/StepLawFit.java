package org.surgecast.model.internal.dynamics;

import static org.surgecast.model.internal.dynamics.Feature.ABSENCE;
import static org.surgecast.model.internal.dynamics.Feature.CONSTANT;
import static org.surgecast.model.internal.dynamics.Feature.DESTINATION_CHANGE;
import static org.surgecast.model.internal.dynamics.Feature.LONG_GAP;
import static org.surgecast.model.internal.dynamics.Feature.ORIGIN_CHANGE;
import static org.surgecast.model.internal.dynamics.Feature.ORIGIN_SHARE;
import static org.surgecast.model.internal.dynamics.Feature.ORIGIN_VOLATILITY;
import static org.surgecast.model.internal.dynamics.Feature.RECENT_GAP;
import static org.surgecast.model.internal.dynamics.Feature.SHARE_GAP;
import static org.surgecast.model.internal.dynamics.Feature.VOLATILITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.surgecast.internal.Quantiles;
import org.surgecast.model.internal.dynamics.SizeRegression.Loss;
import org.surgecast.model.internal.dynamics.SizeRegression.Penalty;

/** Estimates a {@link StepLaw} from the transitions of a whole panel. */
final class StepLawFit {
    private static final SizeRegression ZERO = new SizeRegression(
            List.of(
                    CONSTANT,
                    RECENT_GAP,
                    LONG_GAP,
                    VOLATILITY,
                    ABSENCE,
                    SHARE_GAP,
                    ORIGIN_CHANGE,
                    DESTINATION_CHANGE,
                    ORIGIN_SHARE),
            Losses.LOGISTIC,
            new Penalty(0.01, 0.3, 1, 1));
    private static final SizeRegression CHANGE = new SizeRegression(
            List.of(CONSTANT, RECENT_GAP, LONG_GAP, SHARE_GAP, ORIGIN_CHANGE, DESTINATION_CHANGE),
            Losses.ABSOLUTE,
            new Penalty(30, 30, 30, 30));
    private static final SizeRegression SPREAD = new SizeRegression(
            List.of(CONSTANT, LONG_GAP, VOLATILITY, ORIGIN_CHANGE, ORIGIN_VOLATILITY, ORIGIN_SHARE),
            Losses.SPREAD,
            new Penalty(0.01, 10, 30, 30));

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

    private final List<Transition> rows;
    private final double[][] features;

    private StepLawFit(List<Transition> rows, int signalLag) {
        this.rows = rows;
        this.features = rows.stream()
                .map(row -> Feature.of(row.state, row.signals(signalLag)))
                .toArray(double[][]::new);
    }

    /** The law of a step that lies {@code signalLag} years after the last signals known. */
    static StepLaw of(List<Transition> rows, int signalLag) {
        return new StepLawFit(rows, signalLag).fit();
    }

    private StepLaw fit() {
        IntPredicate positive = i -> rows.get(i).nextCount > 0;
        Predictor zero = regress(ZERO, i -> true, i -> positive.test(i) ? 0 : 1);
        Predictor change = regress(CHANGE, positive, i -> rows.get(i).change);
        double[] errors = new double[rows.size()];
        Arrays.setAll(errors, i -> rows.get(i).change - predict(change, i));
        Predictor fall = regress(SPREAD, positive.and(i -> errors[i] < 0), i -> -errors[i]);
        Predictor rise = regress(SPREAD, positive.and(i -> errors[i] >= 0), i -> errors[i]);
        double[][] residuals = residualTables(
                select(positive), i -> errors[i] * Approximate.exp(-predict(errors[i] < 0 ? fall : rise, i)));
        return new StepLaw(zero, change, fall, rise, residuals);
    }

    private Predictor regress(SizeRegression regression, IntPredicate keep, IntToDoubleFunction outcome) {
        int[] kept = select(keep);
        return regression.fit(
                Arrays.stream(kept).mapToDouble(i -> rows.get(i).position).toArray(),
                Arrays.stream(kept).mapToObj(i -> features[i]).toArray(double[][]::new),
                Arrays.stream(kept).mapToDouble(outcome).toArray());
    }

    private double predict(Predictor predictor, int row) {
        return predictor.at(rows.get(row).position, features[row]);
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
        double[] table = new double[StepLaw.CELLS + 1];
        Arrays.sort(sample);
        for (int i = 0; i < table.length && sample.length > 0; i++) {
            double level = Math.min(1 - OUTER_TAIL, Math.max(OUTER_TAIL, (double) i / StepLaw.CELLS));
            table[i] = Quantiles.interpolated(sample, level);
        }
        return table;
    }
}
