package org.surgecast.survival.regression;

import java.util.Map;
import java.util.TreeMap;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.TailRule;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.input.Labels;

/**
 * Fits the grouped-time (complementary log-log) proportional hazards model, which is exact for durations in whole
 * years: P(D = a | D ≥ a, x) = 1 − exp(−exp(α<sub>a</sub> + β′x + offset + u)).
 *
 * <pre>{@code
 * GroupedTimeFit fit = GroupedTimeRegression.fitter().withPoolingFrom(6).withFrailty().fit(data);
 * double chance = fit.model().endProbability(3, x);
 * }</pre>
 *
 * <p>A row (entry, time] is at risk at ages entry + 1 to time, and a censored row survived them all. Each stratum has
 * its own α. As in a life table, an age with no events or nobody at risk has a hazard of exactly 0, and at an age with
 * only events every spell ends. Without a frailty, errors are robust if the data have clusters. An iteration costs O(n
 * p²) for n years at risk and p terms. Immutable.
 */
public final class GroupedTimeRegression {
    /** A σ below this changes no hazard that a double can hold, and its precision would overflow. */
    private static final double NEGLIGIBLE_SD = 1e-100;

    private final int pooledFrom;
    private final double ridge;
    private final Map<String, Double> ridgeByTerm;
    private final FrailtyVariance frailty;
    private final CovarianceChoice errors;

    private GroupedTimeRegression(
            int pooledFrom,
            double ridge,
            Map<String, Double> ridgeByTerm,
            FrailtyVariance frailty,
            CovarianceChoice errors) {
        errors.refuseBeside(frailty);
        this.errors = errors;
        this.ridgeByTerm = ridgeByTerm;
        this.pooledFrom = pooledFrom;
        this.ridge = ridge;
        this.frailty = frailty;
    }

    /**
     * A fitter with a hazard for every age, no penalty and no frailty. Errors are robust if the data have clusters and
     * no frailty is added, and otherwise the model's own.
     */
    public static GroupedTimeRegression fitter() {
        return new GroupedTimeRegression(
                AgeCells.NOT_POOLED, 0, Map.of(), FrailtyVariance.NONE, CovarianceChoice.BY_DATA);
    }

    /**
     * A copy in which this age, 1 or more, and all later ones share a hazard, which also goes on beyond the data. If a
     * stratum has no event at those ages, its tail is {@link TailRule#averageHazard}, so that every spell still ends.
     *
     * @throws InvalidInputException unless the age is from 1 to 10,000
     */
    public GroupedTimeRegression withPoolingFrom(int age) {
        return new GroupedTimeRegression(
                Checks.between("the first pooled age", age, 1, AgeCells.MAX_AGE), ridge, ridgeByTerm, frailty, errors);
    }

    /**
     * A copy that takes ½ θ Σ (s β)² from the log-likelihood, where s is a term's unweighted standard deviation over
     * the rows supplied. Separated and collinear terms then have estimates.
     *
     * @param theta 0 or more; it is the precision of a normal prior on the log hazard ratio for one s
     * @throws InvalidInputException if {@code theta} is negative or not finite
     */
    public GroupedTimeRegression withRidge(double theta) {
        return new GroupedTimeRegression(
                pooledFrom, Checks.notNegative("the ridge penalty", theta), ridgeByTerm, frailty, errors);
    }

    /**
     * A copy in which one term, which the data must have, gets this θ in place of that of {@link #withRidge(double)}.
     *
     * @since 0.2.0
     */
    public GroupedTimeRegression withRidge(String term, double theta) {
        Map<String, Double> more = new TreeMap<>(ridgeByTerm);
        more.put(term, Checks.notNegative("the ridge penalty of '" + term + "'", theta));
        return new GroupedTimeRegression(pooledFrom, ridge, more, frailty, errors);
    }

    /**
     * A copy in which each of the data's clusters has an effect u ~ N(0, σ²). σ is estimated by Laplace's method, or
     * {@linkplain FrailtySource#ASSUMED assumed} to be 0.5 if the data cannot settle it.
     */
    public GroupedTimeRegression withFrailty() {
        return withFrailtyOrElse(FrailtyVariance.CONSERVATIVE_SD);
    }

    /**
     * As {@link #withFrailty()}, with this σ above 0 in place of 0.5.
     *
     * @throws InvalidInputException unless {@code conservativeSd} is finite and above 0
     */
    public GroupedTimeRegression withFrailtyOrElse(double conservativeSd) {

        return new GroupedTimeRegression(
                pooledFrom, ridge, ridgeByTerm, FrailtyVariance.estimatedOrElse(conservativeSd), errors);
    }

    /**
     * A copy with a frailty whose σ is fixed at 0 or more. The clusters' effects are still estimated.
     *
     * @throws InvalidInputException if {@code sd} is negative or not finite
     */
    public GroupedTimeRegression withFixedFrailty(double sd) {

        return new GroupedTimeRegression(pooledFrom, ridge, ridgeByTerm, FrailtyVariance.fixed(sd), errors);
    }

    /**
     * A copy with the model's own covariance, whatever the data's clusters.
     *
     * @since 0.2.0
     */
    public GroupedTimeRegression withModelCovariance() {
        return with(CovarianceChoice.MODEL);
    }

    /**
     * A copy with a {@link CovarianceMethod#ROBUST} covariance, which is the default for data with clusters.
     *
     * @since 0.2.0
     */
    public GroupedTimeRegression withRobustCovariance() {
        return with(CovarianceChoice.ROBUST);
    }

    /**
     * A copy with a {@link CovarianceMethod#BOOTSTRAP} covariance, as {@link CoxRegression#withBootstrapCovariance} has
     * it.
     *
     * @throws InvalidInputException if there are fewer than 20 replicates
     * @since 0.2.0
     */
    public GroupedTimeRegression withBootstrapCovariance(int replicates, long seed) {
        return with(CovarianceChoice.bootstrap(replicates, seed));
    }

    /**
     * Fits every term of the data. With no terms, pooling or frailty, the fit is the life table.
     *
     * @throws UnestimableTermException if a term is constant, collinear or has no finite estimate
     * @throws InvalidInputException if a time or entry is not a whole number up to 10,000, if no age has both events
     *     and survivors, or if a frailty is asked of data without clusters
     */
    public GroupedTimeFit fit(SurvivalData data) {
        Columns.requireEvents(data, "a grouped-time model");
        if (frailty.source() == FrailtySource.NONE) {
            return new GroupedTimeFit(
                    data, solveWithoutFrailty(data), FrailtyVariance.NONE, errors, this::coefficients);
        }
        Labels clusters = Columns.frailtyGroups(data);
        GroupedSolver plain = solveWithoutFrailty(data);
        GroupedSolver grouped = plain.withGroups(clusters);
        FrailtyVariance variance = frailty.settle(grouped.design.groups.levels, grouped::solveAt);
        if (variance.sd() < NEGLIGIBLE_SD) {
            return new GroupedTimeFit(data, plain, variance, CovarianceChoice.MODEL, this::coefficients);
        }
        grouped.solveAt(variance.sd());
        return new GroupedTimeFit(data, grouped, variance, CovarianceChoice.MODEL, this::coefficients);
    }

    private GroupedTimeRegression with(CovarianceChoice choice) {
        return new GroupedTimeRegression(pooledFrom, ridge, ridgeByTerm, frailty, choice);
    }

    private double[] coefficients(SurvivalData sample) {
        Columns.requireEvents(sample, "a grouped-time model");
        GroupedSolver solver = solveWithoutFrailty(sample);
        return solver.design.matrix.coefficients(solver.parameters());
    }

    private GroupedSolver solveWithoutFrailty(SurvivalData data) {
        GroupedDesign design = new GroupedDesign(data, pooledFrom);
        double[] penalties = design.matrix.ridgePenalties(ridge);
        ridgeByTerm.forEach((name, theta) -> {
            int term = data.terms().indexOf(name);
            if (term < 0) {
                throw new InvalidInputException(
                        "a ridge penalty is set for '" + name + "', but the terms are " + data.terms());
            }
            penalties[term] = design.matrix.ridgePenalties(theta)[term];
        });
        return GroupedSolver.solved(design, penalties);
    }
}
