package org.surgecast.survival.regression;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.curve.DurationQuantile;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.math.Vectors;

/**
 * One subject's curve under a parametric model.
 *
 * @param covariance of the form's parameters
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record SmoothLaw(ParametricForm form, double[][] covariance, Covariates x, double offset) implements CurveLaw {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(16, 0, 1);

    /** Time before exp(−40) of the horizon adds nothing to an area, and u beyond ±40 changes nothing in S. */
    private static final double REACH = 40;

    static SubjectCurve curve(ParametricForm form, double[][] covariance, Covariates x, double offset) {
        // A fault in the subject should show now, and not at the first question.
        Checks.finite("the subject's linear predictor", form.at(0, x, Checks.finite("the offset", offset)));
        return new SubjectCurve(new SmoothLaw(form, covariance, x, offset), Confidence.DEFAULT);
    }

    @Override
    public double hazard(double time) {
        return time == 0 ? 0 : form.law().hazard(u(StrictMath.log(time)));
    }

    @Override
    public double hazardError(double time) {
        double hazard = hazard(time);
        if (hazard == 0 || hazard == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double logTime = StrictMath.log(time);
        double rate = form.law() == TimeLaw.WEIBULL
                ? hazard
                : StrictMath.exp(form.law().logDensity(u(logTime)) + hazard);
        return rate * error(form.gradient(logTime, x, offset));
    }

    @Override
    public DurationQuantile quantile(double shareEnded, double reach) {
        double logTime = (form.law().quantile(shareEnded) - u(0)) / form.steepness();
        double margin = reach * error(form.gradient(logTime, x, offset)) / form.steepness();
        return DurationQuantile.of(time(logTime), time(logTime - margin), time(logTime + margin));
    }

    @Override
    public double restrictedMean(double horizon) {
        return integral(horizon, logTime -> StrictMath.exp(-form.law().hazard(u(logTime))));
    }

    @Override
    public double restrictedMeanError(double horizon) {
        DoubleUnaryOperator density = logTime -> StrictMath.exp(form.law().logDensity(u(logTime)));
        double mass = integral(horizon, density);
        // The gradient of u is linear in log time, so its weighted mean is that at their mean.
        return mass == 0
                ? 0
                : mass
                        * error(form.gradient(
                                integral(horizon, logTime -> logTime * density.applyAsDouble(logTime)) / mass,
                                x,
                                offset));
    }

    /** ∫ f(log t) dt up to the horizon, in pieces that are short both in log time and in u. */
    private double integral(double horizon, DoubleUnaryOperator integrand) {
        double end = StrictMath.log(horizon);
        double middle = -u(0) / form.steepness();
        double start = Math.min(end, middle) - REACH;
        DoubleStream inU =
                IntStream.rangeClosed((int) -REACH, (int) REACH).mapToDouble(u -> middle + u / form.steepness());
        double[] cuts = DoubleStream.concat(
                        DoubleStream.iterate(end, cut -> cut >= start, cut -> cut - 1),
                        inU.filter(cut -> cut > start && cut < end))
                .sorted()
                .toArray();
        double sum = 0;
        for (int i = 1; i < cuts.length; i++) {
            double from = cuts[i - 1];
            double width = cuts[i] - from;
            sum += width
                    * GAUSS.integrate(share ->
                            StrictMath.exp(from + share * width) * integrand.applyAsDouble(from + share * width));
        }
        return sum;
    }

    private double u(double logTime) {
        return form.at(logTime, x, offset);
    }

    private double error(double[] gradient) {
        return Math.sqrt(Math.max(0, Vectors.quadraticForm(covariance, gradient)));
    }

    private static OptionalDouble time(double logTime) {
        double time = StrictMath.exp(logTime);
        return Double.isFinite(time) ? OptionalDouble.of(time) : OptionalDouble.empty();
    }
}
