package org.surgecast.survival.regression;

import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.math.NewtonAscent;

/**
 * Fits the Weibull proportional hazards model, H(t | x) = (t / scale)<sup>shape</sup> exp(β′(x − means) + offset), by
 * maximum likelihood.
 *
 * <pre>{@code
 * WeibullFit fit = WeibullRegression.fitter().fit(SurvivalData.of(time, event).withNumeric("dose", dose));
 * double survival = fit.model().survival(30, Covariates.of("dose", 2));
 * }</pre>
 *
 * <p>It takes late entry, weights and offsets from the data, and its errors are robust if they have clusters.
 * Times are taken as exact, unless {@link #withWholeYears} says that they are rounded up. An iteration costs O(n p²)
 * for n rows and p terms. Immutable.
 */
public final class WeibullRegression {
    /** A shape whose last step is below this share of itself, or of 1, is not what runs away. */
    private static final double SETTLED = 1e-2;

    private final boolean wholeYears;

    private final CovarianceChoice errors;

    private WeibullRegression(boolean wholeYears, CovarianceChoice errors) {
        this.errors = errors;
        this.wholeYears = wholeYears;
    }

    /** A fitter for exact times. Errors are robust if the data have clusters, and otherwise the model's own. */
    public static WeibullRegression fitter() {
        return new WeibullRegression(false, CovarianceChoice.BY_DATA);
    }

    /**
     * A copy for durations in whole years: an event at t lies in (t − 1, t], and a row censored at t outlasted t. Taken
     * as exact, such durations give too large a shape and too short a tail. Times and entries must be whole numbers up
     * to 10,000.
     */
    public WeibullRegression withWholeYears() {
        return new WeibullRegression(true, errors);
    }

    /**
     * A copy with the model's own covariance, whatever the data's clusters.
     *
     * @since 0.2.0
     */
    public WeibullRegression withModelCovariance() {
        return with(CovarianceChoice.MODEL);
    }

    /**
     * A copy with a {@link CovarianceMethod#ROBUST} covariance, which is the default for data with clusters.
     *
     * @since 0.2.0
     */
    public WeibullRegression withRobustCovariance() {
        return with(CovarianceChoice.ROBUST);
    }

    /**
     * A copy with a {@link CovarianceMethod#BOOTSTRAP} covariance, as {@link CoxRegression#withBootstrapCovariance} has
     * it.
     *
     * @throws InvalidInputException if there are fewer than 20 replicates
     * @since 0.2.0
     */
    public WeibullRegression withBootstrapCovariance(int replicates, long seed) {
        return with(CovarianceChoice.bootstrap(replicates, seed));
    }

    /**
     * Fits every term of the data.
     *
     * @throws UnestimableTermException if a term is constant, collinear or has no finite estimate
     * @throws InvalidInputException if there are several strata, no events or an event at time 0, if whole years are
     *     not whole, or if the shape has no estimate
     */
    public WeibullFit fit(SurvivalData data) {
        WeibullLikelihood maximum = maximum(data);
        return new WeibullFit(
                data,
                maximum,
                new FitCovariance(maximum.estimator(sample -> maximum(sample).form()), data, errors, false));
    }

    private WeibullRegression with(CovarianceChoice choice) {
        return new WeibullRegression(wholeYears, choice);
    }

    private WeibullLikelihood maximum(SurvivalData data) {
        WeibullLikelihood.Rows rows = new WeibullLikelihood.Rows(
                data, ParametricEstimator.rowsAtRisk(data, wholeYears, "a Weibull model"), wholeYears);
        WeibullLikelihood start = new WeibullLikelihood(rows, rows.start());
        rows.matrix.checkStart(start.objective(), start.ofTerms());
        if (!start.tellsShape()) {
            throw noShape();
        }
        WeibullLikelihood maximum = NewtonAscent.FULL.maximise(
                start,
                parameters -> new WeibullLikelihood(rows, parameters),
                rows.matrix.meanWeight,
                last -> runaway(rows.matrix, last));
        if (!maximum.isConcave()) {
            throw noShape();
        }
        return maximum;
    }

    private InvalidInputException runaway(ScaledDesign matrix, WeibullLikelihood last) {
        double[] step = last.step();
        boolean settled = Math.abs(step[matrix.width + 1]) <= SETTLED * Math.min(1, last.shape());
        return matrix.width > 0 && settled ? matrix.separated(step) : noShape();
    }

    private InvalidInputException noShape() {
        return new InvalidInputException("the Weibull shape has no finite estimate above 0: the events all fall "
                + (wholeYears
                        ? "in the first year, the last, or two in a row that no spell outlasts"
                        : "at the last time")
                + ", the terms predict their times exactly, or the hazard falls faster than 1 / time");
    }
}
