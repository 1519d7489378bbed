package org.surgecast.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.ensemble.internal.SavedForm;
import org.surgecast.ensemble.internal.linear.ColumnScale;
import org.surgecast.ensemble.internal.linear.CrossProducts;
import org.surgecast.ensemble.internal.linear.RidgePath;
import org.surgecast.internal.Checks;

/**
 * Ridge regression on every column, as glmnet's at {@code alpha = 0}. It minimises
 * RSS / n + (λ / s) Σ (sⱼ bⱼ)², where sⱼ and s are the standard deviations of column j and of the target, with divisor
 * n. The intercept is free.
 *
 * <p>A missing value counts as its column's training mean. A constant or all-missing column gets the coefficient 0.
 * Immutable.
 */
public final class RidgeRegression implements Regressor {
    private static final int FOLDS = 10;

    private final @Nullable Double penalty;
    private final boolean towardsEqualWeights;

    private RidgeRegression(@Nullable Double penalty, boolean towardsEqualWeights) {
        this.penalty = penalty;
        this.towardsEqualWeights = towardsEqualWeights;
    }

    /**
     * Chooses the penalty with the least squared error over ten folds of consecutive rows, so that neighbours in time
     * are held out together. It tries λ / s from 10³ down to 10⁻⁶, ten to a decade.
     */
    public static RidgeRegression crossValidated() {
        return new RidgeRegression(null, false);
    }

    /**
     * Uses this penalty, on glmnet's scale. 0 is least squares, in which identical columns share their weight.
     *
     * @throws org.surgecast.InvalidInputException if {@code lambda} is negative or not finite
     */
    public static RidgeRegression ofPenalty(double lambda) {
        return new RidgeRegression(Checks.notNegative("the ridge penalty", lambda), false);
    }

    /**
     * A copy that shrinks the coefficients of the m varying columns towards 1 / m, not 0. It suits columns that each
     * predict the target. It is glmnet with their average as the offset.
     */
    public RidgeRegression towardsEqualWeights() {
        return new RidgeRegression(penalty, true);
    }

    @Override
    public Fit fit(Features features, double[] target) {
        features.checkTarget(target);
        List<String> names = features.names();
        int size = names.size();
        double[][] columns = new double[size + 1][];
        ColumnScale[] scales = new ColumnScale[size + 1];
        double[] means = new double[size];
        for (int i = 0; i < size; i++) {
            columns[i] = features.columnUnsafe(names.get(i));
            scales[i] = ColumnScale.of(names.get(i), columns[i]);
            means[i] = scales[i].mean();
        }
        long varying =
                Arrays.stream(scales, 0, size).filter(ColumnScale::varies).count();
        double[] prior = new double[size];
        Arrays.setAll(prior, i -> towardsEqualWeights && scales[i].varies() ? 1.0 / varying : 0);
        double[] offset = new Fit(names, prior, means, 0, 0).predict(features);
        columns[size] = new double[target.length];
        Arrays.setAll(columns[size], row -> target[row] - offset[row]);
        scales[size] = ColumnScale.of("the target", columns[size]);

        List<CrossProducts> folds = folds(columns, scales);
        RidgePath path = pathWithout(folds, -1, size);
        double unit = scales[size].unit();
        double lambda = penalty != null ? penalty : unit * bestPenalty(folds, path.targetDeviation(), size);
        double[] slopes = path.slopes(lambda / unit);
        Arrays.setAll(slopes, i -> scales[i].varies() ? slopes[i] * unit / scales[i].unit() : 0);
        double intercept = scales[size].mean() - CrossProducts.dot(slopes, means, size);
        Arrays.setAll(slopes, i -> slopes[i] + prior[i]);
        return new Fit(names, slopes, means, intercept, lambda);
    }

    private static List<CrossProducts> folds(double[][] columns, ColumnScale[] scales) {
        CrossProducts.Source source = (from, count, block) -> {
            for (int i = 0; i < columns.length; i++) {
                if (scales[i].varies()) {
                    scales[i].scale(columns[i], from, count, block[i]);
                }
            }
        };
        long rows = columns[0].length;
        int folds = (int) Math.min(FOLDS, rows);
        return IntStream.range(0, folds)
                .mapToObj(fold -> CrossProducts.of(
                        columns.length, (int) (rows * fold / folds), (int) (rows * (fold + 1) / folds), source))
                .toList();
    }

    private static RidgePath pathWithout(List<CrossProducts> folds, int heldOut, int size) {
        CrossProducts rest = new CrossProducts(size + 1);
        IntStream.range(0, folds.size()).filter(fold -> fold != heldOut).forEach(fold -> rest.add(folds.get(fold)));
        return new RidgePath(rest);
    }

    private static double bestPenalty(List<CrossProducts> folds, double targetDeviation, int size) {
        if (targetDeviation == 0) {
            return 0;
        }
        double[] penalties = IntStream.rangeClosed(-30, 60)
                .mapToDouble(step -> targetDeviation * StrictMath.pow(10, -step / 10.0))
                .toArray();
        double[] errors = new double[penalties.length];
        for (int fold = 0; fold < folds.size(); fold++) {
            double[] ofFold = pathWithout(folds, fold, size).squaredErrors(folds.get(fold), penalties);
            Arrays.setAll(errors, p -> errors[p] + ofFold[p]);
        }
        int best = 0;
        for (int p = 1; p < penalties.length; p++) {
            best = errors[p] < errors[best] ? p : best;
        }
        return penalties[best];
    }

    /** A fitted line: the intercept plus each column times its coefficient. */
    public static final class Fit implements FittedRegressor {
        private final List<String> names;
        private final double[] coefficients;
        private final double[] means;
        private final double intercept;
        private final double penalty;

        Fit(List<String> names, double[] coefficients, double[] means, double intercept, double penalty) {
            this.names = names;
            this.coefficients = coefficients;
            this.means = means;
            this.intercept = intercept;
            this.penalty = penalty;
        }

        @Override
        public double[] predict(Features features) {
            double[] predictions = new double[features.rows()];
            Arrays.fill(predictions, intercept);
            for (int i = 0; i < coefficients.length; i++) {
                double[] column = features.columnUnsafe(names.get(i));
                for (int row = 0; row < column.length; row++) {
                    predictions[row] += coefficients[i] * (Double.isNaN(column[row]) ? means[i] : column[row]);
                }
            }
            return Regressors.finite(predictions);
        }

        /** The coefficient of each column, in the column's own units. */
        public Map<String, Double> coefficients() {
            Map<String, Double> byName = new LinkedHashMap<>();
            for (int i = 0; i < coefficients.length; i++) {
                byName.put(names.get(i), coefficients[i]);
            }
            return Collections.unmodifiableMap(byName);
        }

        /** The prediction where every column is 0. */
        public double intercept() {
            return intercept;
        }

        /** The penalty λ that was given or chosen. */
        public double penalty() {
            return penalty;
        }

        void write(DataOutput out) throws IOException {
            SavedForm.writeNames(out, names);
            SavedForm.writeNumbers(out, coefficients);
            SavedForm.writeNumbers(out, means);
            out.writeDouble(intercept);
            out.writeDouble(penalty);
        }

        static Fit read(DataInput in) throws IOException {
            List<String> names = SavedForm.readNames(in);
            double[] coefficients = SavedForm.readNumbers(in);
            double[] means = SavedForm.readNumbers(in);
            SavedForm.require(
                    coefficients.length == names.size() && means.length == names.size(),
                    "the coefficients do not match their names");
            return new Fit(names, coefficients, means, SavedForm.readNumber(in), SavedForm.readNumber(in));
        }

        @Override
        public String toString() {
            return "ridge regression with intercept " + intercept + " and coefficients " + coefficients();
        }
    }
}
