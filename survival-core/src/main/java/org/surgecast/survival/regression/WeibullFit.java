package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.math.Vectors;

/** The result of a {@link WeibullRegression}: all finite. Immutable. */
public final class WeibullFit implements RegressionFit {
    private final WeibullModel model;
    private final ParametricForm form;
    private final FitCovariance uncertainty;
    private final double logLikelihood;
    private final int rows;
    private final int events;
    private final boolean wholeYears;

    WeibullFit(SurvivalData data, WeibullLikelihood maximum, FitCovariance uncertainty) {
        this.uncertainty = uncertainty;
        form = maximum.form();
        model = new WeibullModel(
                form,
                uncertainty.ofParameters(),
                Arrays.stream(Columns.times(data)).max().orElseThrow());
        logLikelihood = maximum.objective();
        rows = data.size();
        events = data.events();
        wholeYears = maximum.rows.wholeYears;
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
        return Vectors.leading(uncertainty.ofParameters(), terms().size());
    }

    @Override
    public CovarianceMethod covarianceMethod() {
        return uncertainty.method();
    }

    @Override
    public double parameters() {
        return form.parameters().length;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(uncertainty.cautions(false).values());
    }

    @Override
    public SubjectCurve curve(Covariates x, double offset) {
        return SmoothLaw.curve(form, uncertainty.ofParameters(), x, offset);
    }

    /** The estimated shape. R's {@code survreg} reports its reciprocal, as "scale". */
    public double shape() {
        return model.shape();
    }

    /** The standard error of the shape. */
    public double shapeStandardError() {
        int last = terms().size() + 1;
        return Math.sqrt(uncertainty.ofParameters()[last][last]);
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

    @Override
    public String toString() {
        return String.format(
                        Locale.ROOT,
                        "Weibull fit%s: %d rows, %d events\nShape %.4g (SE %.4g), scale %.4g at the means",
                        wholeYears ? " to whole years" : "",
                        rows,
                        events,
                        shape(),
                        shapeStandardError(),
                        model.scale())
                + (terms().isEmpty() ? "" : "\n" + table());
    }
}
