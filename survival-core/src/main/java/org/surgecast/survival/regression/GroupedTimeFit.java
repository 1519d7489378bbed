package org.surgecast.survival.regression;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;

/**
 * The result of a {@link GroupedTimeRegression}. Every coefficient in it is finite.
 *
 * <p>The covariance is the inverse of the expected information plus any penalties, as in R's {@code glm} and
 * {@code gam}. It allows for the baseline and the groups' effects, and takes σ as known. Immutable.
 */
public final class GroupedTimeFit implements RegressionFit {
    private final ProportionalHazards model;
    private final FrailtyVariance variance;
    private final double logLikelihood;
    private final int rows;
    private final int rowsUsed;
    private final int events;

    GroupedTimeFit(SurvivalData data, GroupedSolver solver, FrailtyVariance variance) {
        this.variance = variance;
        GroupedDesign design = solver.design;
        ScaledDesign matrix = design.matrix;
        double[] parameters = solver.parameters();
        PenalisedGroupedLikelihood expected = solver.expected();
        double[] coefficients = matrix.coefficients(parameters);
        double[][] covariance = matrix.covariance(expected.denseCovariance());

        ProportionalHazards.Builder builder = matrix.model(coefficients, covariance);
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
