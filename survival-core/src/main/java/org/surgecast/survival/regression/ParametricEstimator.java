package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.RowChecks;
import org.surgecast.survival.internal.math.Information;
import org.surgecast.survival.internal.math.Vectors;

/**
 * A parametric likelihood at its maximum, with errors on the scale of a {@link ParametricForm}.
 *
 * @param information of the likelihood's own parameters: the scaled coefficients, a level and the steepness
 * @param levelSlope the derivative of the form's a in that steepness
 */
record ParametricEstimator(
        ParametricForm form,
        ScaledDesign matrix,
        Information information,
        double levelSlope,
        Consumer<Estimator.RowScores> rowScores,
        Function<SurvivalData, ParametricForm> fitter)
        implements Estimator {
    @Override
    public double[][] modelCovariance() {
        double[][] half = Arrays.stream(information.inverse()).map(this::inForm).toArray(double[][]::new);
        double[][] covariance = new double[half.length][];
        Arrays.setAll(
                covariance,
                i -> inForm(Arrays.stream(half).mapToDouble(row -> row[i]).toArray()));
        for (int i = 0; i < half.length; i++) {
            for (int j = 0; j < i; j++) {
                covariance[j][i] = covariance[i][j];
            }
        }
        // It refuses terms whose variance is out of range.
        matrix.covariance(information.inverse());
        return covariance;
    }

    @Override
    public void scores(RowScores sink) {
        rowScores.accept(sink);
    }

    @Override
    public double[] influence(double[] score) {
        return inForm(information.solve(score));
    }

    @Override
    public double[] refit(SurvivalData sample) {
        return fitter.apply(sample).parametersAbout(form);
    }

    /** A small change in the likelihood's parameters as one in the form's. */
    private double[] inForm(double[] change) {
        int width = matrix.width;
        double[] moved = Arrays.copyOf(matrix.coefficients(change), width + 2);
        moved[width] = change[width]
                + Vectors.dot(matrix.standardise(0, matrix.means()), change)
                + levelSlope * change[width + 1];
        moved[width + 1] = change[width + 1];
        return moved;
    }

    /** The rows with time at risk, once the data are seen to suit the model of this name. */
    static int[] rowsAtRisk(SurvivalData data, boolean wholeYears, String model) {
        Labels strata = Columns.strata(data);
        if (strata != null && strata.levels().size() > 1) {
            throw new InvalidInputException(model + " has no strata; make '" + strata.name()
                    + "' a categorical covariate, or fit each of the data's byStratum() apart");
        }
        Columns.requireEvents(data, model);
        for (int row = 0; row < data.size(); row++) {
            if (wholeYears) {
                AgeCells.checkWholeYears(data, row);
            }
            if (data.event(row) && data.time(row) == 0) {
                throw new InvalidInputException(
                        RowChecks.place("time", row) + " must be above 0 for an event in " + model + ", but is 0");
            }
        }
        return IntStream.range(0, data.size()).filter(row -> data.time(row) > 0).toArray();
    }
}
