package org.surgecast.survival.regression;

import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.math.NewtonAscent;

/**
 * Fits a log-normal or log-logistic model, log D = μ + β′x + offset + σ W, by maximum likelihood, as R's
 * {@code survreg} does. W is standard normal or logistic. Unlike a Weibull's, these hazards can rise and then fall.
 *
 * <pre>{@code
 * LogTimeFit fit = LogTimeRegression.logLogistic().withWholeYears().fit(data);
 * DurationQuantile median = fit.curve(Covariates.of("dose", 2)).quantile(0.5);
 * }</pre>
 *
 * <p>It takes late entry, weights and offsets from the data, and its errors are robust if they have clusters. An offset
 * adds to log time here, not to the log hazard. An iteration costs O(n p²) for n rows and p terms. Immutable.
 *
 * @since 0.2.0
 */
public final class LogTimeRegression {
    private static final Estimator.RowScores UNWANTED = (row, score) -> {};

    /** A steepness whose last step is below this share of itself is not what runs away. */
    private static final double SETTLED = 1e-2;

    private final TimeLaw law;
    private final boolean wholeYears;
    private final CovarianceChoice errors;

    private LogTimeRegression(TimeLaw law, boolean wholeYears, CovarianceChoice errors) {
        this.law = law;
        this.wholeYears = wholeYears;
        this.errors = errors;
    }

    /**
     * A fitter of the log-normal model, for exact times. Errors are robust if the data have clusters, and otherwise the
     * model's own.
     */
    public static LogTimeRegression logNormal() {
        return new LogTimeRegression(TimeLaw.LOG_NORMAL, false, CovarianceChoice.BY_DATA);
    }

    /**
     * A fitter of the log-logistic model, for exact times. Errors are robust if the data have clusters, and otherwise
     * the model's own.
     */
    public static LogTimeRegression logLogistic() {
        return new LogTimeRegression(TimeLaw.LOG_LOGISTIC, false, CovarianceChoice.BY_DATA);
    }

    /** A copy for durations in whole years, as {@link WeibullRegression#withWholeYears} has them. */
    public LogTimeRegression withWholeYears() {
        return new LogTimeRegression(law, true, errors);
    }

    /**
     * A copy with the model's own covariance, whatever the data's clusters.
     */
    public LogTimeRegression withModelCovariance() {
        return with(CovarianceChoice.MODEL);
    }

    /**
     * A copy with a {@link CovarianceMethod#ROBUST} covariance, which is the default for data with clusters.
     */
    public LogTimeRegression withRobustCovariance() {
        return with(CovarianceChoice.ROBUST);
    }

    /**
     * A copy with a {@link CovarianceMethod#BOOTSTRAP} covariance, as {@link CoxRegression#withBootstrapCovariance} has
     * it.
     *
     * @throws InvalidInputException if there are fewer than 20 replicates
     */
    public LogTimeRegression withBootstrapCovariance(int replicates, long seed) {
        return with(CovarianceChoice.bootstrap(replicates, seed));
    }

    /**
     * Fits every term of the data.
     *
     * @throws UnestimableTermException if a term is constant, collinear or has no finite estimate
     * @throws InvalidInputException if there are several strata, no events or an event at time 0, if whole years are
     *     not whole, or if σ has no estimate
     */
    public LogTimeFit fit(SurvivalData data) {
        LogTimeLikelihood maximum = maximum(data);
        ParametricEstimator estimator = new ParametricEstimator(
                maximum.form(),
                maximum.rows.matrix(),
                maximum.information(),
                0,
                sink -> new LogTimeLikelihood(maximum.rows, maximum.parameters(), sink),
                sample -> maximum(sample).form());
        return new LogTimeFit(data, maximum, new FitCovariance(estimator, data, errors, false));
    }

    private LogTimeRegression with(CovarianceChoice choice) {
        return new LogTimeRegression(law, wholeYears, choice);
    }

    private LogTimeLikelihood maximum(SurvivalData data) {
        LogTimeLikelihood.Rows rows = LogTimeLikelihood.Rows.of(
                law,
                data,
                ParametricEstimator.rowsAtRisk(data, wholeYears, "a " + LogTimeModel.nameOf(law) + " model"),
                wholeYears);
        ScaledDesign matrix = rows.matrix();
        LogTimeLikelihood start = new LogTimeLikelihood(rows, rows.start(), UNWANTED);
        matrix.checkStart(start.objective(), matrix.spreadOfTerms());
        if (start.information().redundantTerm().isPresent()) {
            throw noSpread();
        }
        LogTimeLikelihood maximum = NewtonAscent.FULL.maximise(
                start, parameters -> new LogTimeLikelihood(rows, parameters, UNWANTED), matrix.meanWeight, last -> {
                    double[] step = last.step();
                    boolean settled = Math.abs(step[matrix.width + 1])
                            <= SETTLED * Math.min(1, last.parameters()[matrix.width + 1]);
                    return matrix.width > 0 && settled ? matrix.separated(step) : noSpread();
                });
        if (!maximum.isConcave()) {
            throw noSpread();
        }
        return maximum;
    }

    private InvalidInputException noSpread() {
        return new InvalidInputException("the " + LogTimeModel.nameOf(law)
                + " scale has no finite estimate above 0: the events fall at too few times, the"
                + " terms predict their times exactly, or the rows enter too late to show"
                + " where the curve begins");
    }
}
