package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.input.Terms;
import org.surgecast.survival.internal.math.Information;
import org.surgecast.survival.internal.math.OuterProducts;
import org.surgecast.survival.internal.math.Vectors;
import org.surgecast.survival.regression.UnestimableTermException.Reason;

/**
 * The design matrix of some rows, centred within blocks of them and scaled into [-1, 1].
 *
 * <p>A block's own baseline absorbs its centre. The centre is a median, so an outlier does not drag the other rows far
 * from zero, and a constant column becomes exactly zero.
 */
sealed class ScaledDesign permits CoxDesign {
    private static final int MEDIAN_SAMPLE = 101;

    final SurvivalData data;
    final Terms terms;
    /** By term and then row, in the data's own units. */
    final List<IntToDoubleFunction> termValues;

    final int width;
    final int positions;

    /** By term and then position, since a few long loops run far faster than many short ones. */
    final double[][] x;

    final double[] offsets;
    final double meanWeight;

    /** A term's value is its centre plus its scale times x. */
    final double[] scales;

    /** By term and block. */
    private final double[][] centres;

    private final double[] offsetCentres;

    /** Made on first use, which a bootstrap's refits never reach. Threads that race make equal ones. */
    private volatile double @Nullable [] means;

    /** Takes one or more rows, by position and possibly repeated, as one block. */
    ScaledDesign(SurvivalData data, int[] rows) {
        this(data, rows, new int[] {0, rows.length});
    }

    /** Each block runs from its bound up to the next. */
    ScaledDesign(SurvivalData data, int[] rows, int[] bounds) {
        terms = new Terms(data.terms(), data.referenceLevels());
        for (String covariate : data.covariateNames()) {
            if (terms.countOf(covariate) == 0) {
                throw new UnestimableTermException(covariate, Reason.CONSTANT);
            }
        }
        this.data = data;
        termValues = terms.names().stream().map(data::termValues).toList();
        width = terms.names().size();
        positions = rows.length;
        if ((long) width * positions > Integer.MAX_VALUE - 8) {
            throw new InvalidInputException(positions + " rows by " + width + " terms are too many to fit");
        }
        meanWeight = Arrays.stream(rows).mapToDouble(data::weight).average().orElseThrow();
        double[] byRow = new double[data.size()];
        offsets = gather(data::offset, rows, byRow);
        offsetCentres = centre(offsets, bounds);
        x = new double[width][];
        scales = new double[width];
        centres = new double[width][];

        for (int term = 0; term < width; term++) {
            x[term] = gather(termValues.get(term), rows, byRow);
            centres[term] = centre(x[term], bounds);
            scale(term, x[term]);
        }
    }

    /** Writes a position's x to the start of an array. */
    void copyRow(int position, double[] into) {
        for (int term = 0; term < width; term++) {
            into[term] = x[term][position];
        }
    }

    /** The centred offset plus the terms' part of the log hazard. Scaled coefficients lead the parameters. */
    double predictor(int position, double[] parameters) {
        double sum = offsets[position];
        for (int term = 0; term < width; term++) {
            sum += parameters[term] * x[term][position];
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

    /** The weighted mean of each term over all rows supplied: a fitted model's reference point. Not to be written. */
    double[] means() {
        double[] found = means;
        if (found == null) {
            found = termValues.stream().mapToDouble(this::mean).toArray();
            means = found;
        }
        return found;
    }

    /** A point's x in a block, from its terms in the data's own units. */
    double[] standardise(int block, double[] point) {
        double[] standard = new double[width];
        Arrays.setAll(standard, term -> (point[term] - centres[term][block]) / scales[term]);
        return standard;
    }

    /** The log hazard ratio of a standardised point with no offset against the block's centre. */
    double logRatioToCentre(int block, double[] standard, double[] parameters) {
        return Vectors.dot(standard, parameters) - offsetCentres[block];
    }

    /** θ times each term's unweighted variance over all rows supplied, on the scale of x. */
    double[] ridgePenalties(double ridge) {
        double[] penalties = new double[width];
        int rows = data.size();
        for (int term = 0; term < width && ridge > 0; term++) {
            IntToDoubleFunction column = termValues.get(term);
            double mean = IntStream.range(0, rows).mapToDouble(column).sum() / rows;
            for (int row = 0; row < rows; row++) {
                double deviation = (column.applyAsDouble(row) - mean) / scales[term];
                penalties[term] += ridge * deviation * deviation / (rows - 1);
            }
        }
        return penalties;
    }

    /** The hazard at the means and an offset of 0, from the log hazard at the centre of the only block. */
    double hazardAtMeans(double logHazard, double[] parameters) {
        return checkBaseline(
                StrictMath.exp(logHazard + Vectors.dot(standardise(0, means()), parameters) - offsetCentres[0]));
    }

    /** Each term's centre in the first block, which no outlier moves. */
    double[] middle() {
        return Arrays.stream(centres).mapToDouble(byBlock -> byBlock[0]).toArray();
    }

    /** A model of these terms. It awaits its baselines. */
    ProportionalHazards.Builder model(double[] coefficients, double[][] covariance, double[] reference) {
        ProportionalHazards.Builder builder = ProportionalHazards.builder().covariance(covariance);
        terms.referenceLevels().forEach(builder::category);
        for (int term = 0; term < width; term++) {
            builder.term(terms.names().get(term), coefficients[term], reference[term]);
        }
        return builder;
    }

    /** Blames the term that moves fastest along a ridge. */
    InvalidInputException separated(double[] step) {
        return width == 0 ? tooWide() : blame(fastest(step, width), Reason.SEPARATED);
    }

    /** The error for a parameter that has no estimate. */
    InvalidInputException blame(int parameter, Reason reason) {
        return new UnestimableTermException(terms.names().get(parameter), reason);
    }

    /** The terms' sums of squares about their means, which name a constant or collinear one. */
    Information spreadOfTerms() {
        OuterProducts gross = new OuterProducts(width);
        double[] row = new double[width];
        for (int position = 0; position < positions; position++) {
            copyRow(position, row);
            gross.add(1, row);
        }
        OuterProducts explained = new OuterProducts(width);
        explained.add(
                1.0 / positions,
                Arrays.stream(x)
                        .mapToDouble(column -> Arrays.stream(column).sum())
                        .toArray());
        return new Information(gross.lowerTriangle(), explained.lowerTriangle());
    }

    /** Checks a point with β = 0, where any term without information is constant or collinear. */
    void checkStart(double objective, Information ofTerms) {
        if (!Double.isFinite(objective)) {
            throw tooWide();
        }
        ofTerms.redundantTerm().ifPresent(term -> {
            throw blame(term, ofTerms.isRedundantAlone() ? Reason.CONSTANT : Reason.COLLINEAR);
        });
    }

    /** Which of this many leading parameters moves most. */
    static int fastest(double[] step, int count) {
        int fastest = 0;
        for (int i = 1; i < count; i++) {
            fastest = Math.abs(step[i]) > Math.abs(step[fastest]) ? i : fastest;
        }
        return fastest;
    }

    static double checkBaseline(double hazard) {
        if (!isInRange(hazard)) {
            throw baselineOutOfRange();
        }
        return hazard;
    }

    static InvalidInputException baselineOutOfRange() {
        return new InvalidInputException(
                "the baseline hazard at the covariates' means and an offset of 0 is too large or too small"
                        + " to hold; centre the offset, and look for extreme values");
    }

    static boolean isInRange(double positive) {
        return positive >= Double.MIN_NORMAL && positive <= Double.MAX_VALUE;
    }

    private static InvalidInputException tooWide() {
        return new InvalidInputException("the offsets or weights span too wide a range to compute a likelihood");
    }

    private void scale(int term, double[] column) {
        double largest = 0;
        for (double value : column) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        if (largest == 0) {
            throw new UnestimableTermException(terms.names().get(term), Reason.CONSTANT);
        }
        scales[term] = largest;
        for (int position = 0; position < positions; position++) {
            column[position] /= largest;
        }
    }

    /** The values by position. Reading in order first leaves a loop so simple that its cache misses overlap. */
    private static double[] gather(IntToDoubleFunction valueOfRow, int[] rows, double[] byRow) {
        for (int row = 0; row < byRow.length; row++) {
            byRow[row] = valueOfRow.applyAsDouble(row);
        }
        return Vectors.pick(byRow, rows);
    }

    /** Centres the values in place, and returns the centre of each block. */
    private static double[] centre(double[] centred, int[] bounds) {
        double[] medians = new double[bounds.length - 1];
        for (int block = 0; block < medians.length; block++) {
            int from = bounds[block];
            int size = bounds[block + 1] - from;
            if (size > 0) {
                double[] sample = new double[Math.min(size, MEDIAN_SAMPLE)];
                Arrays.setAll(sample, i -> centred[from + (int) ((long) i * size / sample.length)]);
                Arrays.sort(sample);
                medians[block] = sample[sample.length / 2];
            }
            double median = medians[block];
            for (int position = from; position < from + size; position++) {
                centred[position] -= median;
            }
        }
        return medians;
    }

    private double mean(IntToDoubleFunction column) {
        double sum = 0;
        double weight = 0;
        for (int row = 0; row < data.size(); row++) {
            sum += data.weight(row) * column.applyAsDouble(row);
            weight += data.weight(row);
        }
        return sum / weight;
    }
}
