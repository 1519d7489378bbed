package org.surgecast.survival;

import java.util.Arrays;

/**
 * The Weibull log-likelihood, written with the hazard per unit of v = log time as exp(β′x + level + shape × v). In that
 * form it is concave even with late entry. The parameters are the scaled coefficients, the level and the shape.
 */
final class WeibullLikelihood implements NewtonAscent.Point {
    /** Below this shape, the moments of log time over a short interval are lost to rounding. */
    static final double SMALLEST_SHAPE = 1e-3;

    /** The rows with time at risk, by position. Log times are measured from the mean log time of an event. */
    static final class Rows {
        final ScaledDesign matrix;
        final double logCentre;
        private final double[] weights;
        private final double[] ended;
        private final double[] logTimes;

        /** log(time / entry), which is infinite for a row at risk from the start. */
        private final double[] spans;

        Rows(SurvivalData data, int[] rows) {
            matrix = new ScaledDesign(data, rows);
            weights = Arrays.stream(rows).mapToDouble(data::weight).toArray();
            ended = Arrays.stream(rows)
                    .mapToDouble(row -> data.event(row) ? data.weight(row) : 0)
                    .toArray();
            double[] logs = Arrays.stream(rows)
                    .mapToDouble(row -> StrictMath.log(data.time(row)))
                    .toArray();
            logCentre = Covariance.dot(ended, logs) / events();
            logTimes = Arrays.stream(logs).map(log -> log - logCentre).toArray();
            spans = Arrays.stream(rows)
                    .mapToDouble(row -> data.entry(row) == 0
                            ? Double.POSITIVE_INFINITY
                            : StrictMath.log1p((data.time(row) - data.entry(row)) / data.entry(row)))
                    .toArray();
        }

        /** The weighted number of events. */
        double events() {
            return Arrays.stream(ended).sum();
        }

        /** The maximum for β = 0 and a constant hazard. */
        double[] start() {
            double exposure = 0;
            for (int i = 0; i < weights.length; i++) {
                exposure += weights[i] * StrictMath.exp(matrix.offsets[i] + logTimes[i]) * -StrictMath.expm1(-spans[i]);
            }
            double[] start = new double[matrix.width + 2];
            start[matrix.width] = StrictMath.log(events() / exposure);
            start[matrix.width + 1] = 1;
            return start;
        }
    }

    private final double[] parameters;
    private final double[] score;
    private final double logLikelihood;
    private final double[][] products;
    private final Information information;

    WeibullLikelihood(Rows rows, double[] parameters) {
        this.parameters = parameters;
        int width = rows.matrix.width;
        double shape = parameters[width + 1];
        score = new double[parameters.length];
        OuterProducts outer = new OuterProducts(parameters.length);
        double[] z = new double[parameters.length];
        z[width] = 1;
        double sum = 0;
        double spread = 0;
        for (int i = 0; i < rows.weights.length; i++) {
            double logTime = rows.logTimes[i];
            double predictor = rows.matrix.predictor(i, parameters) + parameters[width] + shape * logTime;
            double share = -StrictMath.expm1(-shape * rows.spans[i]);
            double expected = rows.weights[i] * StrictMath.exp(predictor) * share / shape;
            sum += rows.ended[i] * (predictor - logTime - rows.logCentre) - expected;

            // Weighted by the hazard, the distance back from logTime is an exponential cut off at the span.
            double cut = share == 1 ? 0 : rows.spans[i] * (1 - share) / share;
            double lag = 1 / shape - cut;
            spread += expected * (1 / (shape * shape) - (share == 1 ? 0 : cut * rows.spans[i] / share));
            System.arraycopy(rows.matrix.x, i * width, z, 0, width);
            z[width + 1] = logTime - lag;
            outer.add(expected, z, 0);
            for (int j = 0; j < z.length; j++) {
                score[j] += (rows.ended[i] - expected) * z[j];
            }
            score[width + 1] += rows.ended[i] * lag;
        }
        logLikelihood = shape < SMALLEST_SHAPE ? Double.NEGATIVE_INFINITY : sum;
        products = outer.lowerTriangle();
        products[width + 1][width + 1] += spread;
        information = new Information(products, new double[z.length][z.length]);
    }

    /** The information of the terms once the level is allowed for, which names a constant or collinear one. */
    Information ofTerms() {
        int width = parameters.length - 2;
        OuterProducts explained = new OuterProducts(width);
        explained.add(1 / products[width][width], products[width], 0);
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

    @Override
    public double[] step() {
        return information.solve(score);
    }
}
