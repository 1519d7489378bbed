package org.surgecast.survival.regression;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.math.Vectors;

/**
 * A grouped-time fit at its maximum, for the errors of its coefficients. A row's score is given as its influence on
 * them, since the baseline can have thousands of parameters.
 */
record GroupedEstimator(PenalisedGroupedLikelihood expected, Function<SurvivalData, double[]> coefficients)
        implements Estimator {
    @Override
    public double[][] modelCovariance() {
        return Vectors.leading(expected.denseCovariance(), design().matrix.width);
    }

    @Override
    public void scores(RowScores sink) {
        double[][] directions = new double[design().matrix.width][];
        for (int term = 0; term < directions.length; term++) {
            double[] unit = new double[design().parameters()];
            unit[term] = 1;
            directions[term] = expected.solve(unit);
        }
        double[] influence = new double[directions.length];
        for (int position = 0; position < design().rows.length; position++) {
            double slope = expected.sums().slope(position);
            for (int term = 0; term < influence.length; term++) {
                influence[term] = slope * along(position, directions[term]);
            }
            sink.add(design().rows[position], influence);
        }
    }

    @Override
    public double[] influence(double[] score) {
        return score;
    }

    @Override
    public double[] refit(SurvivalData sample) {
        return MathArrays.ebeMultiply(coefficients.apply(sample), design().matrix.scales);
    }

    /**
     * The variance of a linear function of all the parameters: the model's own, or a sandwich over these units of rows.
     */
    double variance(double[] gradient, @Nullable IntUnaryOperator unitOfRow) {
        double[] direction = expected.solve(gradient);
        if (unitOfRow == null) {
            return Vectors.dot(gradient, direction);
        }
        double[] sums = new double[design().matrix.data.size()];
        for (int position = 0; position < design().rows.length; position++) {
            sums[unitOfRow.applyAsInt(design().rows[position])] +=
                    expected.sums().slope(position) * along(position, direction);
        }
        return Vectors.dot(sums, sums);
    }

    GroupedDesign design() {
        return expected.sums().design;
    }

    /** How far a position's log hazard moves along a direction of the parameters. */
    private double along(int position, double[] direction) {
        GroupedDesign design = design();
        double sum = direction[design.cells.start + design.cells.codes[position]]
                + (design.groups.levels > 0 ? direction[design.groups.start + design.groups.codes[position]] : 0);
        for (int term = 0; term < design.matrix.width; term++) {
            sum += direction[term] * design.matrix.x[term][position];
        }
        return sum;
    }
}
