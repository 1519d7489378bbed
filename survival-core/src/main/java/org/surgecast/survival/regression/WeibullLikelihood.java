package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.math.Information;
import org.surgecast.survival.internal.math.NewtonAscent;
import org.surgecast.survival.internal.math.OuterProducts;
import org.surgecast.survival.internal.math.Vectors;
import org.surgecast.survival.internal.math.YearEnd;

/**
 * The Weibull log-likelihood, written with the hazard per unit of v = log time as exp(β′x + level + shape × v). In that
 * form it is concave even with late entry. The parameters are the scaled coefficients, the level and the shape.
 *
 * <p>With whole years, a row that ends at t survived to t − 1 and ended within the next year. That is concave only near
 * the maximum; elsewhere the Gauss–Newton part of the curvature, which is never negative, stands in for all of it.
 */
final class WeibullLikelihood implements NewtonAscent.Point {
    /** Below this shape, the moments of log time over a short interval are lost to rounding. */
    static final double SMALLEST_SHAPE = 1e-3;

    /** The rows with time at risk, by position. Log times are measured from the mean log time of an event. */
    static final class Rows {
        final ScaledDesign matrix;
        final double logCentre;
        final boolean wholeYears;
        private final int[] rows;
        private final double[] weights;
        private final double[] ended;
        private final double[] logTimes;

        /** log(t / entry) for the time t that a row survived to. It is infinite for a row at risk from the start. */
        private final double[] spans;

        /** The same for the year in which a row ended; 0 if it did not, or if times are exact. */
        private final double[] lastSpans;

        Rows(SurvivalData data, int[] rows, boolean wholeYears) {
            this.wholeYears = wholeYears;
            this.rows = rows;
            matrix = new ScaledDesign(data, rows);
            weights = Arrays.stream(rows).mapToDouble(data::weight).toArray();
            ended = Arrays.stream(rows)
                    .mapToDouble(row -> data.event(row) ? data.weight(row) : 0)
                    .toArray();
            double[] logs = Arrays.stream(rows)
                    .mapToDouble(row -> StrictMath.log(data.time(row)))
                    .toArray();
            logCentre = Vectors.dot(ended, logs) / events();
            logTimes = Arrays.stream(logs).map(log -> log - logCentre).toArray();
            spans = new double[rows.length];
            lastSpans = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                double time = data.time(rows[i]);
                double survived = wholeYears && data.event(rows[i]) ? time - 1 : time;
                spans[i] = span(data.entry(rows[i]), survived);
                lastSpans[i] = span(survived, time);
            }
        }

        /** The weighted number of events. */
        double events() {
            return Arrays.stream(ended).sum();
        }

        /** The maximum for β = 0 and a constant hazard, were the times exact. */
        double[] start() {
            double exposure = 0;
            for (int i = 0; i < weights.length; i++) {
                exposure += weights[i]
                        * StrictMath.exp(matrix.offsets[i] + logTimes[i])
                        * -StrictMath.expm1(-spans[i] - lastSpans[i]);
            }
            double[] start = new double[matrix.width + 2];
            start[matrix.width] = StrictMath.log(events() / exposure);
            start[matrix.width + 1] = 1;
            return start;
        }

        private static double span(double from, double to) {
            return from == to ? 0 : StrictMath.log1p((to - from) / Math.abs(from)); // An entry of −0.0 is 0 too.
        }
    }

    /**
     * A stretch of log time. Weighted by the hazard, the distance back from its end is an exponential cut off at its
     * span, with this lag as its mean and this variance.
     *
     * @param exposure its cumulative hazard, over the hazard at its end
     */
    private record Stretch(double exposure, double lag, double variance) {
        static Stretch of(double span, double shape) {
            double share = -StrictMath.expm1(-shape * span);
            double cut = share == 1 ? 0 : span * (1 - share) / share;
            return new Stretch(
                    share / shape, 1 / shape - cut, 1 / (shape * shape) - (share == 1 ? 0 : cut * span / share));
        }
    }

    final Rows rows;
    private final double[] parameters;
    private final double[] score;
    private final OuterProducts outer;
    private final double[][] products;
    private final Information information;
    private final boolean concave;

    /** The gradient of one stretch's log cumulative hazard. */
    private final double[] z;

    private double logLikelihood;

    /** The part of the shape's information that is no outer product. */
    private double spread;

    WeibullLikelihood(Rows rows, double[] parameters) {
        this(rows, parameters, null);
    }

    /** With a sink, each row's score goes there, and none is left here. */
    private WeibullLikelihood(Rows rows, double[] parameters, Estimator.@Nullable RowScores sink) {
        this.rows = rows;
        this.parameters = parameters;
        int last = parameters.length - 1;
        score = new double[parameters.length];
        outer = new OuterProducts(parameters.length);
        z = new double[parameters.length];
        z[last - 1] = 1;
        for (int position = 0; position < rows.weights.length; position++) {
            add(position);
            if (sink != null) {
                sink.add(rows.rows[position], score);
                Arrays.fill(score, 0);
            }
        }
        logLikelihood = shape() < SMALLEST_SHAPE ? Double.NEGATIVE_INFINITY : logLikelihood;
        products = outer.lowerTriangle();
        double[][] all = Vectors.copy(products);
        all[last][last] += spread;
        Information observed = Information.of(all);
        concave = observed.redundantTerm().isEmpty();
        information = concave ? observed : Information.of(products);
    }

    double shape() {
        return parameters[parameters.length - 1];
    }

    ParametricForm form() {
        ScaledDesign matrix = rows.matrix;
        double[] form = Arrays.copyOf(matrix.coefficients(parameters), parameters.length);
        form[matrix.width] = StrictMath.log(matrix.hazardAtMeans(parameters[matrix.width], parameters) / shape());
        form[matrix.width + 1] = shape();
        return new ParametricForm(TimeLaw.WEIBULL, matrix.terms, matrix.means(), rows.logCentre, form);
    }

    ParametricEstimator estimator(Function<SurvivalData, ParametricForm> fitter) {
        return new ParametricEstimator(
                form(),
                rows.matrix,
                information,
                -1 / shape(),
                sink -> new WeibullLikelihood(rows, parameters, sink),
                fitter);
    }

    /** Whether {@link #information} is the observed one, as it is at a true maximum. */
    boolean isConcave() {
        return concave;
    }

    /** Whether the shape changes the likelihood in a way that the level and the terms cannot. */
    boolean tellsShape() {
        return rows.wholeYears ? Information.of(products).redundantTerm().isEmpty() : concave;
    }

    /** The information of the terms once the level is allowed for, which names a constant or collinear one. */
    Information ofTerms() {
        int width = parameters.length - 2;
        OuterProducts explained = new OuterProducts(width);
        explained.add(1 / products[width][width], products[width]);
        return new Information(Arrays.copyOf(products, width), explained.lowerTriangle());
    }

    @Override
    public double[] parameters() {
        return parameters;
    }

    @Override
    public double objective() {
        return logLikelihood;
    }

    @Override
    public double[] score() {
        return score;
    }

    @Override
    public Information information() {
        return information;
    }

    private void add(int position) {
        int width = rows.matrix.width;
        rows.matrix.copyRow(position, z);
        double level = rows.matrix.predictor(position, parameters) + parameters[width];
        double logTime = rows.logTimes[position];
        if (rows.spans[position] > 0) {
            double logEnd = logTime - rows.lastSpans[position];
            Stretch survived = Stretch.of(rows.spans[position], shape());
            double expected = rows.weights[position] * StrictMath.exp(level + shape() * logEnd) * survived.exposure();
            accumulate(-expected, -expected, logEnd - survived.lag());
            bend(expected, expected * survived.variance());
        }
        double ended = rows.ended[position];
        if (ended > 0 && rows.wholeYears) {
            Stretch year = Stretch.of(rows.lastSpans[position], shape());
            YearEnd end = YearEnd.at(StrictMath.exp(level + shape() * logTime) * year.exposure());
            double slope = ended * end.slope();
            accumulate(ended * end.logChance(), slope, logTime - year.lag());
            bend(slope * end.bendOverSlope(), -slope * year.variance());
        } else if (ended > 0) {
            accumulate(ended * (level + (shape() - 1) * logTime - rows.logCentre), ended, logTime);
        }
    }

    /** Adds a part of the log-likelihood, with its slope in the log hazard at this log time. */
    private void accumulate(double part, double slope, double logTime) {
        logLikelihood += part;
        z[z.length - 1] = logTime;
        for (int j = 0; j < z.length; j++) {
            score[j] += slope * z[j];
        }
    }

    /** Adds the curvature of the part that was last accumulated. */
    private void bend(double alongGradient, double inShape) {
        outer.add(alongGradient, z);
        spread += inShape;
    }
}
