package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.math.Vectors;

/**
 * The result of a {@link LogTimeRegression}. Its coefficients are effects on log time, not log hazard ratios: above 0,
 * spells last longer. Every estimate is finite. Immutable.
 *
 * @since 0.2.0
 */
public final class LogTimeFit implements RegressionFit {
    private final LogTimeModel model;
    private final FitCovariance uncertainty;

    /** Of β, μ and log σ. */
    private final double[][] covariance;

    private final double logLikelihood;
    private final int rows;
    private final int events;
    private final boolean wholeYears;

    LogTimeFit(SurvivalData data, LogTimeLikelihood maximum, FitCovariance uncertainty) {
        this.uncertainty = uncertainty;
        model = new LogTimeModel(
                maximum.form(),
                uncertainty.ofParameters(),
                Arrays.stream(Columns.times(data)).max().orElseThrow());
        covariance = Vectors.transformed(uncertainty.ofParameters(), jacobian(model));
        logLikelihood = maximum.objective();
        rows = data.size();
        events = data.events();
        wholeYears = maximum.rows.wholeYears();
    }

    @Override
    public LogTimeModel model() {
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

    @Override
    public double[][] covariance() {
        return Vectors.leading(covariance, terms().size());
    }

    /** The standard error of the model's {@linkplain LogTimeModel#intercept intercept}. */
    public double interceptStandardError() {
        return Math.sqrt(covariance[terms().size()][terms().size()]);
    }

    /** The standard error of log σ. */
    public double logScaleStandardError() {
        return Math.sqrt(covariance[terms().size() + 1][terms().size() + 1]);
    }

    @Override
    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public double parameters() {
        return covariance.length;
    }

    @Override
    public CovarianceMethod covarianceMethod() {
        return uncertainty.method();
    }

    @Override
    public List<String> notes() {
        return List.copyOf(uncertainty.cautions(false).values());
    }

    @Override
    public SubjectCurve curve(Covariates x, double offset) {
        return SmoothLaw.curve(model.form, model.ofForm, x, offset);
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
                        "Fit of a %s model%s: %d rows, %d events\nIntercept %.4g (SE %.4g), scale %.4g, AIC %.1f",
                        LogTimeModel.nameOf(model.form.law()),
                        wholeYears ? " to whole years" : "",
                        rows,
                        events,
                        model.intercept(),
                        interceptStandardError(),
                        model.scale(),
                        aic())
                + (terms().isEmpty() ? "" : "\n" + table());
    }

    /** The derivatives of β, μ and log σ in the parameters of the form. */
    private static double[][] jacobian(LogTimeModel model) {
        double[] beta = model.coefficients();
        int width = beta.length;
        double scale = model.scale();
        double[][] slopes = new double[width + 2][width + 2];
        for (int term = 0; term < width; term++) {
            slopes[term][term] = -scale;
            slopes[term][width + 1] = -scale * beta[term];
            slopes[width][term] = scale * model.form.reference()[term];
        }
        slopes[width][width] = -scale;
        slopes[width][width + 1] = -scale * (model.intercept() - model.form.centre());
        slopes[width + 1][width + 1] = -scale;
        return slopes;
    }
}
