package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.input.Labels;

/**
 * The result of a {@link GroupedTimeRegression}. Every coefficient in it is finite.
 *
 * <p>The model's own covariance is the inverse of the expected information plus any penalties, as in R's {@code glm}
 * and {@code gam}. It allows for the baseline and the groups' effects, and takes σ as known. Immutable.
 */
public final class GroupedTimeFit implements RegressionFit {
    private final ProportionalHazards model;
    private final SurvivalData data;
    private final GroupedEstimator estimator;
    private final FitCovariance uncertainty;
    private final double parameterCount;
    private final FrailtyVariance variance;
    private final double logLikelihood;
    private final int rows;
    private final int rowsUsed;
    private final int events;

    GroupedTimeFit(
            SurvivalData data,
            GroupedSolver solver,
            FrailtyVariance variance,
            CovarianceChoice errors,
            Function<SurvivalData, double[]> refit) {
        this.data = data;
        this.variance = variance;
        GroupedDesign design = solver.design;
        ScaledDesign matrix = design.matrix;
        double[] parameters = solver.parameters();
        PenalisedGroupedLikelihood expected = solver.expected();
        double[] coefficients = matrix.coefficients(parameters);
        estimator = new GroupedEstimator(expected, refit);
        uncertainty = new FitCovariance(
                estimator, data, errors, IntStream.range(0, matrix.width).anyMatch(term -> solver.penalty(term) > 0));
        parameterCount = uncertainty.effectiveParameters(matrix.width, solver::penalty)
                + design.ages.occupied()
                + (variance.source() == FrailtySource.ESTIMATED ? 1 : 0);
        double[][] covariance = matrix.covariance(uncertainty.ofParameters());

        ProportionalHazards.Builder builder = matrix.model(coefficients, covariance, matrix.means());
        design.ages.addBaselines(
                builder, cell -> matrix.hazardAtMeans(parameters[design.cells.start + cell], parameters));
        Frailty frailty = Frailty.of(variance.sd());
        if (design.groups.levels > 0) {
            frailty = frailty.withGroups(data.clustersName().orElseThrow(), effects(design, expected));
        }
        model = builder.frailty(frailty).build();
        logLikelihood = solver.logLikelihood();
        rows = data.size();
        rowsUsed = design.rowsUsed;
        events = data.events();
    }

    /**
     * The fitted model. Its reference point is the weighted mean of each term over the rows supplied, and it predicts
     * for an offset of 0. A stratum without events has a baseline of zero, which {@link HazardCurve#hasEvents} reveals.
     */
    @Override
    public ProportionalHazards model() {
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
        return model.covariance();
    }

    @Override
    public CovarianceMethod covarianceMethod() {
        return uncertainty.method();
    }

    /**
     * The robust covariance of β̂ over other clusters than the data's, as when those are the groups of a frailty.
     *
     * @param clusters a label for each row of the data
     * @throws InvalidInputException if only one cluster has rows at risk
     * @since 0.2.0
     */
    public double[][] robustCovariance(String[] clusters) {
        return estimator
                .design()
                .matrix
                .covariance(new FitCovariance(
                                estimator,
                                data.withClusters("(robust clusters)", clusters),
                                CovarianceChoice.ROBUST,
                                true)
                        .ofParameters());
    }

    @Override
    public double parameters() {
        return parameterCount;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(
                uncertainty.cautions(frailtySource() != FrailtySource.NONE).values());
    }

    /** {@inheritDoc} After a bootstrap, its errors are the sandwich's. A hazard of exactly 0 or 1 is taken as known. */
    @Override
    public SubjectCurve curve(Covariates x, double offset) {
        HazardCurve baseline = model.baseline(x);
        double[] times = baseline.times();
        double ratio = model.hazardRatio(x) * StrictMath.exp(Checks.finite("the offset", offset));
        double[] hazards = Arrays.stream(baseline.cumulativeHazards())
                .map(hazard -> hazard == 0 || Double.isInfinite(hazard) ? hazard : hazard * ratio)
                .toArray();
        IntToDoubleFunction errorAtStep = step -> errorOfSum(
                x,
                hazards,
                IntStream.range(0, times.length)
                        .mapToDouble(i -> i <= step ? 1 : 0)
                        .toArray());
        return new SubjectCurve(
                new StepLaw(
                        times, hazards, baseline.lastTime(), errorAtStep, weights -> errorOfSum(x, hazards, weights)),
                Confidence.DEFAULT);
    }

    /**
     * σ, and the posterior mode and standard deviation of each group's effect. A group with no informative year takes
     * the prior, as does one that was not in the data. If σ is 0, no group has an effect.
     */
    public Frailty frailty() {
        return model.frailty();
    }

    /** Whether σ was estimated, assumed or fixed. */
    public FrailtySource frailtySource() {
        return variance.source();
    }

    /** The log-likelihood at the estimate, without the ridge penalty. With a frailty it is Laplace's marginal one. */
    @Override
    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public int rows() {
        return rows;
    }

    /** The number of rows at risk at an age with both events and survivors. The others say nothing of β. */
    public int rowsUsed() {
        return rowsUsed;
    }

    @Override
    public int events() {
        return events;
    }

    /** The standard error of a weighted sum of a subject's yearly hazards. */
    private double errorOfSum(Covariates x, double[] hazards, double[] weights) {
        GroupedDesign design = estimator.design();
        double[] gradient = new double[design.parameters()];
        double sum = 0;
        for (int age = 1; age <= hazards.length; age++) {
            int cell = design.ages.index(x, age);
            if (cell != AgeCells.NOT_FREE && weights[age - 1] > 0) {
                double part = weights[age - 1] * (hazards[age - 1] - (age == 1 ? 0 : hazards[age - 2]));
                gradient[design.cells.start + cell] += part;
                sum += part;
            }
        }
        double[] point = design.matrix.standardise(0, design.matrix.terms.encode(x::level, x::number));
        System.arraycopy(MathArrays.scale(sum, point), 0, gradient, 0, point.length);
        int group = frailty()
                .grouping()
                .map(name -> design.groupNames.indexOf(x.level(name)))
                .orElse(-1);
        if (group >= 0) {
            gradient[design.groups.start + group] = sum;
        }
        double prior = group >= 0 ? 0 : frailty().sd() * sum;
        Labels clusters = covarianceMethod() == CovarianceMethod.MODEL ? null : Columns.clusters(data);
        IntUnaryOperator units =
                covarianceMethod() == CovarianceMethod.MODEL ? null : clusters == null ? row -> row : clusters::code;
        return Math.sqrt(estimator.variance(gradient, units) + prior * prior);
    }

    private static Map<String, Frailty.Effect> effects(GroupedDesign design, PenalisedGroupedLikelihood maximum) {
        double[] variances = maximum.variances();
        Map<String, Frailty.Effect> effects = new HashMap<>();
        for (int group = 0; group < design.groups.levels; group++) {
            int at = design.groups.start + group;
            effects.put(
                    design.groupNames.get(group),
                    new Frailty.Effect(maximum.parameters()[at], Math.sqrt(variances[at])));
        }
        return effects;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "Grouped-time fit: %d rows (%d used), %d events", rows, rowsUsed, events)
                + (terms().isEmpty() ? "" : "\n" + table())
                + (frailtySource() == FrailtySource.NONE ? "" : "\n" + variance);
    }
}
