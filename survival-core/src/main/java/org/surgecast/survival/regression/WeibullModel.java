package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.List;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardUncertainty;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.internal.input.Terms;
import org.surgecast.survival.internal.math.Covariance;
import org.surgecast.survival.internal.math.Vectors;

/**
 * The model H(t | x) = (t / scale)<sup>shape</sup> exp(β′(x − reference)), from a {@link WeibullFit}.
 *
 * <p>{@link #uncertainty} covers β and the level of H at the geometric mean of the event times. One multiplier cannot
 * also tilt the curve, so it leaves out the error of the shape, which matters more the further t is from there.
 * Immutable.
 */
public final class WeibullModel implements SurvivalModel {
    final ParametricForm form;
    final double[][] ofForm;
    final double lastTime;
    private final Terms terms;
    private final double[] coefficients;
    private final double[] reference;
    private final double shape;
    private final double logScale;

    /** Of β, then the level. */
    private final Covariance covariance;

    /** The covariance is of the form's parameters. */
    WeibullModel(ParametricForm form, double[][] ofForm, double lastTime) {
        this.form = form;
        this.ofForm = ofForm;
        this.lastTime = lastTime;
        terms = form.terms();
        reference = form.reference();
        coefficients = Arrays.copyOf(form.parameters(), reference.length);
        shape = form.steepness();
        logScale = form.centre() - form.parameters()[reference.length] / shape;
        covariance = form.withoutSteepness(ofForm);
    }

    @Override
    public double cumulativeHazard(double time, Covariates x) {
        double logTime = StrictMath.log(Checks.notNegative("time", time));
        return StrictMath.exp(shape * (logTime - logScale) + logHazardRatio(x));
    }

    @Override
    public HazardUncertainty uncertainty(Covariates x) {
        double[] gradient = Arrays.copyOf(terms.centred(x::level, x::number, reference), coefficients.length + 1);
        gradient[coefficients.length] = 1;
        return HazardUncertainty.of(covariance.loadings(gradient), 0);
    }

    /** Whether the time is after the last one in the data, so that only the Weibull form speaks for it. */
    @Override
    public boolean isExtrapolated(double time, Covariates x) {
        return Checks.notNegative("time", time) > lastTime;
    }

    /** β′(x − reference). */
    public double logHazardRatio(Covariates x) {
        return Vectors.dot(coefficients, terms.centred(x::level, x::number, reference));
    }

    /** Above 1 if the hazard rises with time, and below 1 if it falls. */
    public double shape() {
        return shape;
    }

    /** The time by which H reaches 1 at the reference point, so that 63% of spells have ended. */
    public double scale() {
        return StrictMath.exp(logScale);
    }

    /** The names of the terms, in the order of every array here. */
    public List<String> terms() {
        return terms.names();
    }

    /** β: the log hazard ratio for one unit of each term. R's {@code survreg} reports −β / shape. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** The value of each term at which {@link #scale} holds. */
    public double[] reference() {
        return reference.clone();
    }

    @Override
    public String toString() {
        return "WeibullModel[shape=" + shape + ", scale=" + scale() + ", terms=" + terms() + ", coefficients="
                + Arrays.toString(coefficients) + ", reference=" + Arrays.toString(reference) + "]";
    }
}
