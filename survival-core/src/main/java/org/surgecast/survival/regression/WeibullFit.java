package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.math.Covariance;
import org.surgecast.survival.internal.math.Vectors;

/** The result of a {@link WeibullRegression}: all finite, with errors from the observed information. Immutable. */
public final class WeibullFit implements RegressionFit {
    private final WeibullModel model;
    private final double[][] covariance;
    private final double shapeError;
    private final double logLikelihood;
    private final int rows;
    private final int events;
    private final boolean wholeYears;

    WeibullFit(SurvivalData data, WeibullLikelihood.Rows used, WeibullLikelihood maximum) {
        ScaledDesign matrix = used.matrix;
        double[] parameters = maximum.parameters();

        double[][] scaled = maximum.information().inverse();
        covariance = matrix.covariance(scaled);
        double shape = parameters[matrix.width + 1];
        shapeError = Math.sqrt(scaled[matrix.width + 1][matrix.width + 1]);
        double atCentre = matrix.hazardAtMeans(parameters[matrix.width], parameters) / shape;
        model = new WeibullModel(
                matrix,
                matrix.coefficients(parameters),
                shape,
                used.logCentre - StrictMath.log(atCentre) / shape,
                Arrays.stream(Columns.times(data)).max().orElseThrow(),
                borderedByLevel(matrix, covariance, maximum));
        logLikelihood = maximum.objective();
        rows = data.size();
        events = data.events();
        wholeYears = used.wholeYears;
    }

    /** The fitted model. Its reference point is the weighted mean of each term, and it predicts for an offset of 0. */
    @Override
    public WeibullModel model() {
        return model;
    }

    @Override
    public List<String> terms() {
        return model.terms();
    }

    @Override
    public double[] coefficients() {
        return model.coefficients();
    }

    /** The covariance of β̂, allowing for the shape and scale. */
    @Override
    public double[][] covariance() {
        return Vectors.copy(covariance);
    }

    /** The estimated shape. R's {@code survreg} reports its reciprocal, as "scale". */
    public double shape() {
        return model.shape();
    }

    /** The standard error of the shape. */
    public double shapeStandardError() {
        return shapeError;
    }

    @Override
    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int events() {
        return events;
    }

    /** Borders the covariance of β, by the delta method, with log H at the means and the central time. */
    private static Covariance borderedByLevel(ScaledDesign matrix, double[][] ofTerms, WeibullLikelihood maximum) {
        int width = matrix.width;
        double[] gradient = Arrays.copyOf(matrix.standardise(0, matrix.means()), width + 2);
        gradient[width] = 1;
        gradient[width + 1] = -1 / maximum.parameters()[width + 1];
        double[] shared = maximum.information().solve(gradient);
        double[][] bordered = new double[width + 1][];
        bordered[width] = Arrays.copyOf(matrix.coefficients(shared), width + 1);
        bordered[width][width] = Vectors.dot(gradient, shared);
        for (int term = 0; term < width; term++) {
            bordered[term] = Arrays.copyOf(ofTerms[term], width + 1);
            bordered[term][width] = bordered[width][term];
        }
        return new Covariance(
                bordered,
                Stream.concat(matrix.terms.names().stream(), Stream.of("the level"))
                        .toList());
    }

    @Override
    public String toString() {
        return String.format(
                        Locale.ROOT,
                        "Weibull fit%s: %d rows, %d events\nShape %.4g (SE %.4g), scale %.4g at the means",
                        wholeYears ? " to whole years" : "",
                        rows,
                        events,
                        shape(),
                        shapeError,
                        model.scale())
                + (terms().isEmpty() ? "" : "\n" + table());
    }
}
