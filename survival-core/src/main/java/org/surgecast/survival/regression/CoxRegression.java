package org.surgecast.survival.regression;

import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.SurvivalData;

/**
 * Fits Cox's proportional hazards model, h(t | x) = h₀(t) exp(β′x + offset), by maximum partial likelihood.
 *
 * <pre>{@code
 * CoxFit fit = CoxRegression.fitter().fit(SurvivalData.of(time, event).withNumeric("dose", dose));
 * double hazardRatio = fit.table().row("dose").hazardRatio();
 * }</pre>
 *
 * <p>It takes late entry, strata, weights and offsets from the data. The data's clusters count only with a robust or
 * bootstrap covariance, or a frailty. A fit sorts the times once, costs O(n p²) an iteration for n rows and p terms,
 * and holds one more copy of the covariates. Immutable.
 */
public final class CoxRegression {

    private final Ties ties;
    private final double ridge;
    private final CovarianceChoice errors;

    /** If σ is to be estimated, this holds the conservative one. */
    private final FrailtyVariance frailty;

    private CoxRegression(Ties ties, double ridge, CovarianceChoice errors, FrailtyVariance frailty) {
        errors.refuseBeside(frailty);
        this.ties = ties;
        this.ridge = ridge;
        this.errors = errors;
        this.frailty = frailty;
    }

    /** A fitter with Efron's method for ties, the model's own covariance, no penalty and no frailty. */
    public static CoxRegression fitter() {
        return new CoxRegression(Ties.EFRON, 0, CovarianceChoice.MODEL, FrailtyVariance.NONE);
    }

    /** A copy with this method for ties. */
    public CoxRegression withTies(Ties method) {
        return new CoxRegression(method, ridge, errors, frailty);
    }

    /**
     * A copy that takes ½ θ Σ (s β)² from the log-likelihood, where s is a term's unweighted standard deviation, as R's
     * {@code ridge} does. Separated and collinear terms then have estimates.
     *
     * @param theta 0 or more; it is the precision of a normal prior on the log hazard ratio for one s
     * @throws InvalidInputException if {@code theta} is negative or not finite
     */
    public CoxRegression withRidge(double theta) {
        return new CoxRegression(ties, Checks.notNegative("the ridge penalty", theta), errors, frailty);
    }

    /** A copy with a {@link CovarianceMethod#ROBUST} covariance. A weighted row counts as one unit, as in R. */
    public CoxRegression withRobustCovariance() {
        return new CoxRegression(ties, ridge, CovarianceChoice.ROBUST, frailty);
    }

    /**
     * A copy with a {@link CovarianceMethod#BOOTSTRAP} covariance. A weighted row counts as one unit. Samples without
     * a fit are left out and reported in {@link CoxFit#advice}; more than a tenth of them is an error.
     *
     * @param replicates 20 or more; a standard error is then within about 1 / √(2 replicates) of its limit
     * @param seed the same seed and data give the same covariance
     * @throws InvalidInputException if there are fewer than 20 replicates
     */
    public CoxRegression withBootstrapCovariance(int replicates, long seed) {

        return new CoxRegression(ties, ridge, CovarianceChoice.bootstrap(replicates, seed), frailty);
    }

    /**
     * A copy in which the rows of each cluster share a term u ~ N(0, σ²) in the log hazard, with σ estimated. Where the
     * data cannot settle σ, it is {@linkplain FrailtySource#ASSUMED assumed} to be 0.5.
     *
     * <p>With g groups, at most 2000, and k event times, an iteration costs O(n p² + k (p + g)² + (p + g)³).
     */
    public CoxRegression withFrailty() {
        return withFrailtyOrElse(FrailtyVariance.CONSERVATIVE_SD);
    }

    /**
     * As {@link #withFrailty()}, with another σ, above 0, to assume where the data cannot settle it.
     *
     * @throws InvalidInputException unless {@code conservativeSd} is finite and above 0
     */
    public CoxRegression withFrailtyOrElse(double conservativeSd) {

        return new CoxRegression(ties, ridge, errors, FrailtyVariance.estimatedOrElse(conservativeSd));
    }

    /**
     * As {@link #withFrailty()}, with σ known to be this, which is 0 or more.
     *
     * @throws InvalidInputException if {@code sd} is negative or not finite
     */
    public CoxRegression withFixedFrailty(double sd) {
        return new CoxRegression(ties, ridge, errors, FrailtyVariance.fixed(sd));
    }

    /**
     * Fits every term of the data. With no terms, the fit is the baseline hazard alone.
     *
     * @throws UnestimableTermException if a term is constant, collinear or has no finite estimate
     * @throws InvalidInputException if there are no events, or too few clusters for what was asked
     */
    public CoxFit fit(SurvivalData data) {
        CoxSolution solution = frailty.source() == FrailtySource.NONE
                ? CoxSolution.plain(data, ties, ridge)
                : CoxSolution.withFrailty(data, ties, ridge, frailty);
        return new CoxFit(solution, new FitCovariance(solution, data, errors, ridge > 0));
    }
}
