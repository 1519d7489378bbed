package org.surgecast.survival;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The result of a {@link WeibullRegression}: all finite, with errors from the observed information. Immutable. */
public final class WeibullFit {
    private final WeibullModel model;
    private final CoefficientTable table;
    private final double[][] covariance;
    private final double shapeError;
    private final double logLikelihood;
    private final int rows;
    private final int events;
    private final boolean wholeYears;

    WeibullFit(SurvivalData data, WeibullLikelihood.Rows used, WeibullLikelihood maximum) {
        ScaledDesign matrix = used.matrix;
        double[] parameters = maximum.parameters();
        double[] ones = new double[parameters.length];
        Arrays.fill(ones, 1);
        double[][] scaled = maximum.information().inverse(ones);
        covariance = matrix.covariance(scaled);
        double shape = parameters[matrix.width + 1];
        shapeError = Math.sqrt(scaled[matrix.width + 1][matrix.width + 1]);
        double atCentre = matrix.hazardAtMeans(parameters[matrix.width], parameters) / shape;
        model = new WeibullModel(
                matrix,
                matrix.coefficients(parameters),
                shape,
                used.logCentre - StrictMath.log(atCentre) / shape,
                Arrays.stream(data.timesUnsafe()).max().orElseThrow(),
                withLevel(matrix, covariance, maximum));
        table = CoefficientTable.of(model.terms(), model.coefficients(), covariance);
        logLikelihood = maximum.objective();
        rows = data.size();
        events = data.events();
        wholeYears = used.wholeYears;
    }

    /** The fitted model. Its reference point is the weighted mean of each term, and it predicts for an offset of 0. */
    public WeibullModel model() {
        return model;
    }

    /** The names of the terms, in the order of every array here. */
    public List<String> terms() {
        return model.terms();
    }

    /** β̂ of one term: the log hazard ratio for one unit of it. */
    public double coefficient(String term) {
        return table.row(term).coefficient();
    }

    /** The standard error of one term's coefficient. */
    public double standardError(String term) {
        return table.row(term).standardError();
    }

    /** β̂. */
    public double[] coefficients() {
        return model.coefficients();
    }

    /** The covariance of β̂, allowing for the shape and scale. */
    public double[][] covariance() {
        return Covariance.copy(covariance);
    }

    /** The coefficients with their hazard ratios, intervals and tests. */
    public CoefficientTable table() {
        return table;
    }

    /** The estimated shape. R's {@code survreg} reports its reciprocal, as "scale". */
    public double shape() {
        return model.shape();
    }

    /** The standard error of the shape. */
    public double shapeStandardError() {
        return shapeError;
    }

    /** The log-likelihood at the estimate. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** The number of rows supplied. */
    public int rows() {
        return rows;
    }

    /** The number of rows that end in an event. */
    public int events() {
        return events;
    }

    /** Borders the covariance of β, by the delta method, with log H at the means and the central time. */
    private static Covariance withLevel(ScaledDesign matrix, double[][] ofTerms, WeibullLikelihood maximum) {
        int width = matrix.width;
        double[] gradient = Arrays.copyOf(matrix.standardise(0, matrix.means()), width + 2);
        gradient[width] = 1;
        gradient[width + 1] = -1 / maximum.parameters()[width + 1];
        double[] shared = maximum.information().solve(gradient);
        double[][] bordered = new double[width + 1][];
        bordered[width] = Arrays.copyOf(matrix.coefficients(shared), width + 1);
        bordered[width][width] = Covariance.dot(gradient, shared);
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
                + (terms().isEmpty() ? "" : "\n" + table);
    }
}
