package org.surgecast.survival;

import org.surgecast.InvalidInputException;

/**
 * Fits Cox's proportional hazards model, h(t | x) = h₀(t) exp(β′x + offset), by maximum partial likelihood.
 *
 * <pre>{@code
 * CoxFit fit = CoxRegression.fitter().fit(SurvivalData.of(time, event).withNumeric("dose", dose));
 * double hazardRatio = Math.exp(fit.coefficient("dose"));
 * }</pre>
 *
 * <p>It takes late entry, strata, weights and offsets from the data. A fit sorts the times once, costs O(n p²) an
 * iteration for n rows and p terms, and holds one more copy of the covariates while it runs. Immutable.
 */
public final class CoxRegression {
    private final Ties ties;

    private CoxRegression(Ties ties) {
        this.ties = ties;
    }

    /** A fitter with Efron's method for ties. */
    public static CoxRegression fitter() {
        return new CoxRegression(Ties.EFRON);
    }

    /** A copy with this method for ties. */
    public CoxRegression withTies(Ties method) {
        return new CoxRegression(method);
    }

    /**
     * Fits every term of the data. With no terms, the fit is the baseline hazard alone.
     *
     * @throws UnestimableTermException if a term is constant, collinear or has no finite estimate
     * @throws InvalidInputException if there are no events
     */
    public CoxFit fit(SurvivalData data) {
        if (data.events() == 0) {
            throw new InvalidInputException("a Cox model needs events, but all " + data.size() + " rows are censored");
        }
        CoxDesign design = new CoxDesign(data);
        CoxNewton newton = new CoxNewton(design, ties);
        PartialLikelihood start = newton.start();
        return new CoxFit(data, design, ties, start.logLikelihood(), newton.maximise(start));
    }
}
