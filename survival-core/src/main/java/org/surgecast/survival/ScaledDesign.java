package org.surgecast.survival;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.UnestimableTermException.Reason;

/** The design matrix of some rows, for a model with an intercept: centred on medians and scaled into [-1, 1]. */
final class ScaledDesign {
    private static final int MEDIAN_SAMPLE = 101;

    final Terms terms;
    final int width;
    final int size;

    /** {@link #width} values for each position. */
    final double[] x;

    final double[] offsets;
    final double meanWeight;

    /** A term's value is its centre plus its scale times x. */
    final double[] scales;

    /** The weighted mean of each term over all rows supplied, which is a fitted model's reference point. */
    final double[] means;

    private final double[] centres;
    private final double offsetCentre;

    /** Takes one or more rows, by position and possibly repeated. */
    ScaledDesign(SurvivalData data, int[] rows) {
        terms = data.design();
        width = terms.names().size();
        size = rows.length;
        if ((long) width * size > Integer.MAX_VALUE - 8) {
            throw new InvalidInputException(size + " rows by " + width + " terms are too many to fit");
        }
        meanWeight = Arrays.stream(rows).mapToDouble(data::weight).average().orElseThrow();
        offsets = new double[size];
        offsetCentre = centre(data::offset, rows, offsets);
        x = new double[width * size];
        scales = new double[width];
        means = new double[width];
        centres = new double[width];
        List<IntToDoubleFunction> columns = data.termValues();
        double[] column = new double[size];
        for (int term = 0; term < width; term++) {
            means[term] = mean(data, columns.get(term));
            centres[term] = centre(columns.get(term), rows, column);
            scale(term, column);
        }
    }

    /** The centred offset plus the terms' part of the log hazard. Scaled coefficients lead the parameters. */
    double predictor(int position, double[] parameters) {
        double sum = offsets[position];
        int start = position * width;
        for (int term = 0; term < width; term++) {
            sum += parameters[term] * x[start + term];
        }
        return sum;
    }

    /** β in the data's own units. */
    double[] coefficients(double[] parameters) {
        double[] coefficients = new double[width];
        Arrays.setAll(coefficients, term -> parameters[term] / scales[term]);
        return coefficients;
    }

    /** The covariance of β in the data's own units, from one whose leading block is of scaled coefficients. */
    double[][] covariance(double[][] scaled) {
        double[][] covariance = new double[width][width];
        for (int i = 0; i < width; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = scaled[i][j] / scales[i] / scales[j];
                covariance[j][i] = covariance[i][j];
            }
            if (!isInRange(covariance[i][i])) {
                throw new InvalidInputException("the values of '"
                        + terms.names().get(i) + "' are too large or too small to hold its variance; rescale it");
            }
        }
        return covariance;
    }

    /** The means, centred and scaled as x is. */
    double[] scaledMeans() {
        double[] scaled = new double[width];
        Arrays.setAll(scaled, term -> (means[term] - centres[term]) / scales[term]);
        return scaled;
    }

    /** The unweighted variance of a term over all rows supplied, on the scale of x. */
    double scaledVariance(SurvivalData data, int term) {
        IntToDoubleFunction column = data.termValues().get(term);
        double[] values = new double[data.size()];
        Arrays.setAll(values, row -> (column.applyAsDouble(row) - centres[term]) / scales[term]);
        return StatUtils.variance(values);
    }

    /** The hazard at the means and an offset of 0, from the log hazard at the centres. */
    double hazardAtMeans(double logHazard, double[] parameters) {
        double hazard = StrictMath.exp(logHazard + Covariance.dot(scaledMeans(), parameters) - offsetCentre);
        if (!isInRange(hazard)) {
            throw new InvalidInputException("the baseline hazard at the covariates' means and an offset of 0 is too"
                    + " large or too small to hold; centre the offset, and look for extreme values");
        }
        return hazard;
    }

    /** Blames the term that moves fastest along a ridge. */
    InvalidInputException separated(double[] step) {
        if (width == 0) {
            return tooWide();
        }
        int fastest = 0;
        for (int term = 1; term < width; term++) {
            fastest = Math.abs(step[term]) > Math.abs(step[fastest]) ? term : fastest;
        }
        return new UnestimableTermException(terms.names().get(fastest), Reason.SEPARATED);
    }

    /** Checks a point with β = 0, where any term without information is constant or collinear. */
    void checkStart(double objective, Information ofTerms) {
        if (!Double.isFinite(objective)) {
            throw tooWide();
        }
        ofTerms.redundantTerm().ifPresent(term -> {
            throw new UnestimableTermException(
                    terms.names().get(term), ofTerms.isRedundantAlone() ? Reason.CONSTANT : Reason.COLLINEAR);
        });
    }

    private static InvalidInputException tooWide() {
        return new InvalidInputException("the offsets or weights span too wide a range to compute a likelihood");
    }

    private static boolean isInRange(double positive) {
        return positive >= Double.MIN_NORMAL && positive <= Double.MAX_VALUE;
    }

    private void scale(int term, double[] column) {
        double largest = 0;
        for (double value : column) {
            largest = Math.max(largest, Math.abs(value));
        }
        if (largest == 0) {
            throw new UnestimableTermException(terms.names().get(term), Reason.CONSTANT);
        }
        scales[term] = largest;
        for (int position = 0; position < size; position++) {
            x[position * width + term] = column[position] / largest;
        }
    }

    private static double centre(IntToDoubleFunction valueOfRow, int[] rows, double[] centred) {
        double[] sample = new double[Math.min(rows.length, MEDIAN_SAMPLE)];
        Arrays.setAll(sample, i -> valueOfRow.applyAsDouble(rows[(int) ((long) i * rows.length / sample.length)]));
        Arrays.sort(sample);
        double median = sample[sample.length / 2];
        for (int position = 0; position < rows.length; position++) {
            centred[position] = valueOfRow.applyAsDouble(rows[position]) - median;
        }
        return median;
    }

    private static double mean(SurvivalData data, IntToDoubleFunction column) {
        double sum = 0;
        double weight = 0;
        for (int row = 0; row < data.size(); row++) {
            sum += data.weight(row) * column.applyAsDouble(row);
            weight += data.weight(row);
        }
        return sum / weight;
    }
}
