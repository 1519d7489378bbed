package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.util.MathArrays;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardUncertainty;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.internal.math.Covariance;
import org.surgecast.survival.internal.math.Vectors;

/**
 * The model log D = μ + β′x + σ W, where W is standard normal or logistic, from a {@link LogTimeFit}.
 *
 * <p>Its hazards are not proportional, so {@link #uncertainty} is an approximation: it is the error of log H at the
 * subject's median, and leaves out that of σ. The fit's {@link RegressionFit#curve curves} have exact ones. Immutable.
 *
 * @since 0.2.0
 */
public final class LogTimeModel implements SurvivalModel {
    final ParametricForm form;
    final double[][] ofForm;
    final double lastTime;
    private final Covariance covariance;

    /** The covariance is of the form's parameters. */
    LogTimeModel(ParametricForm form, double[][] ofForm, double lastTime) {
        this.form = form;
        this.ofForm = ofForm;
        this.lastTime = lastTime;
        this.covariance = form.withoutSteepness(ofForm);
    }

    @Override
    public double cumulativeHazard(double time, Covariates x) {
        return new SmoothLaw(form, ofForm, x, 0).hazard(Checks.notNegative("time", time));
    }

    @Override
    public HazardUncertainty uncertainty(Covariates x) {
        double slopeAtMedian = 2 * StrictMath.exp(form.law().logDensity(0)) / StrictMath.log(2);
        return HazardUncertainty.of(MathArrays.scale(slopeAtMedian, covariance.loadings(form.gradient(0, x, 0))), 0);
    }

    /** Whether the time is after the last one in the data, so that only the model's form speaks for it. */
    @Override
    public boolean isExtrapolated(double time, Covariates x) {
        return Checks.notNegative("time", time) > lastTime;
    }

    /** The names of the terms, in the order of every array here. */
    public List<String> terms() {
        return form.terms().names();
    }

    /** β: what one unit of each term adds to log time. Above 0, spells last longer. */
    public double[] coefficients() {
        return MathArrays.scale(-scale(), Arrays.copyOf(form.parameters(), terms().size()));
    }

    /** μ: the median log time where every term is 0. */
    public double intercept() {
        return form.centre()
                - scale() * form.parameters()[terms().size()]
                - Vectors.dot(coefficients(), form.reference());
    }

    /** σ, which R's {@code survreg} also calls the scale. */
    public double scale() {
        return 1 / form.steepness();
    }

    @Override
    public String toString() {
        return "LogTimeModel[" + nameOf(form.law()) + ", intercept=" + intercept() + ", scale=" + scale() + ", terms="
                + terms() + ", coefficients=" + Arrays.toString(coefficients()) + "]";
    }

    static String nameOf(TimeLaw law) {
        return law.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
