package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.math.Information;
import org.surgecast.survival.internal.math.NewtonAscent;
import org.surgecast.survival.internal.math.OuterProducts;
import org.surgecast.survival.internal.math.Vectors;

/**
 * The log-likelihood of a log-normal or log-logistic model, in the scaled coefficients, the level and the steepness of
 * u. It is concave in those unless rows enter late; where it is not, the scores' outer products stand in for its
 * curvature.
 */
final class LogTimeLikelihood implements NewtonAscent.Point {
    /** The rows with time at risk, by position. The centre is the mean log time of an event. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Rows(TimeLaw law, SurvivalData data, int[] rows, ScaledDesign matrix, double centre, boolean wholeYears) {
        static Rows of(TimeLaw law, SurvivalData data, int[] rows, boolean wholeYears) {
            double centre = Arrays.stream(rows)
                    .filter(data::event)
                    .mapToDouble(row -> StrictMath.log(data.time(row)) - data.offset(row))
                    .average()
                    .orElseThrow();
            return new Rows(law, data, rows, new ScaledDesign(data, rows), centre, wholeYears);
        }

        /** No effects, and the spread of all log times. */
        double[] start() {
            double meanSquare = IntStream.range(0, rows.length)
                    .mapToDouble(i -> logTime(i, data.time(rows[i])))
                    .map(log -> log * log)
                    .average()
                    .orElseThrow();
            double[] start = new double[matrix.width + 2];
            start[matrix.width + 1] = 1 / Math.sqrt(meanSquare + 0.01);
            return start;
        }

        double logTime(int position, double time) {
            return StrictMath.log(time) - data.offset(rows[position]) - centre;
        }
    }

    final Rows rows;
    private final double[] parameters;
    private final double[] score;
    private final double[][] curvature;
    private final Information information;
    private final boolean concave;
    private final int last;
    private double logLikelihood;

    LogTimeLikelihood(Rows rows, double[] parameters, Estimator.RowScores sink) {
        this.rows = rows;
        this.parameters = parameters;
        last = parameters.length - 1;
        score = new double[parameters.length];
        curvature = new double[parameters.length][parameters.length];
        OuterProducts products = new OuterProducts(parameters.length);
        for (int position = 0; position < rows.rows.length && parameters[last] > 0; position++) {
            double[] own = add(position);
            Arrays.setAll(score, i -> score[i] + own[i]);
            products.add(1 / rows.data.weight(rows.rows[position]), own);
            sink.add(rows.rows[position], own);
        }
        logLikelihood = parameters[last] > 0 ? logLikelihood : Double.NEGATIVE_INFINITY;
        Information observed = Information.of(curvature);
        concave = observed.redundantTerm().isEmpty();
        information = concave ? observed : Information.of(products.lowerTriangle());
    }

    boolean isConcave() {
        return concave;
    }

    ParametricForm form() {
        ScaledDesign matrix = rows.matrix;
        double[] form = Arrays.copyOf(matrix.coefficients(parameters), parameters.length);
        form[last - 1] = parameters[last - 1] + Vectors.dot(matrix.standardise(0, matrix.means()), parameters);
        form[last] = parameters[last];
        return new ParametricForm(rows.law, matrix.terms, matrix.means(), rows.centre, form);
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

    /** Adds a row to the likelihood and its curvature, and returns the row's score. */
    private double[] add(int position) {
        int row = rows.rows[position];
        double weight = rows.data.weight(row);
        double time = rows.data.time(row);
        double[] own = new double[parameters.length];
        if (!rows.data.event(row)) {
            addBetween(position, time, Double.POSITIVE_INFINITY, weight, own);
        } else if (rows.wholeYears) {
            addBetween(position, time - 1, time, weight, own);
        } else {
            double[] z = gradient(position, time);
            double u = Vectors.dot(z, parameters);
            logLikelihood += weight * (rows.law.logDensity(u) + StrictMath.log(parameters[last] / time));
            Arrays.setAll(own, i -> weight * rows.law.slope(u) * z[i]);
            own[last] += weight / parameters[last];
            bend(weight * rows.law.bend(u), z);
            curvature[last][last] += weight / (parameters[last] * parameters[last]);
        }
        if (rows.data.entry(row) > 0) {
            addBetween(position, rows.data.entry(row), Double.POSITIVE_INFINITY, -weight, own);
        }
        return own;
    }

    /** Adds the log chance of ending between two times, the first of which may be 0 and the second infinite. */
    private void addBetween(int position, double from, double to, double weight, double[] own) {
        double[] early = gradient(position, from > 0 ? from : to);
        double[] late = gradient(position, Double.isFinite(to) ? to : from);
        double low = from > 0 ? Vectors.dot(early, parameters) : Double.NEGATIVE_INFINITY;
        double high = Double.isFinite(to) ? Vectors.dot(late, parameters) : to;
        // Both laws are symmetric, and a difference of two small tails keeps its digits.
        double near = rows.law.hazard(high < 0 ? -high : low);
        double far = rows.law.hazard(high < 0 ? -low : high);
        double logChance = StrictMath.log(-StrictMath.expm1(near - far)) - near;
        double lowPull = from > 0 ? StrictMath.exp(rows.law.logDensity(low) - logChance) : 0;
        double highPull = Double.isFinite(to) ? StrictMath.exp(rows.law.logDensity(high) - logChance) : 0;
        double[] slope = new double[own.length];
        Arrays.setAll(slope, i -> highPull * late[i] - lowPull * early[i]);
        logLikelihood += weight * logChance;
        Arrays.setAll(own, i -> own[i] + weight * slope[i]);
        bend(weight, slope);
        bend(lowPull == 0 ? 0 : weight * lowPull * rows.law.slope(low), early);
        bend(highPull == 0 ? 0 : -weight * highPull * rows.law.slope(high), late);
    }

    private double[] gradient(int position, double time) {
        double[] z = new double[parameters.length];
        rows.matrix.copyRow(position, z);
        z[last - 1] = 1;
        z[last] = rows.logTime(position, time);
        return z;
    }

    private void bend(double size, double[] z) {
        for (int i = 0; i < z.length && size != 0; i++) {
            for (int j = 0; j <= i; j++) {
                curvature[i][j] += size * z[i] * z[j];
            }
        }
    }
}
