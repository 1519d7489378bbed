package org.surgecast.survival.regression;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.internal.Checks;

/**
 * The σ of a shared normal frailty, and how it was chosen. {@link FrailtySource#ASSUMED} states the fallback rule.
 *
 * @param sd 0 or more; an estimate is exactly 0 when the groups differ no more than by chance
 */
record FrailtyVariance(double sd, FrailtySource source) {
    /** At this σ, the hazards of 95% of groups lie within a factor of 2.7 of the median group's. */
    static final double CONSERVATIVE_SD = 0.5;

    static final FrailtyVariance NONE = new FrailtyVariance(0, FrailtySource.NONE);

    private static final int FEWEST_GROUPS = 5;
    private static final double LARGEST_SD = 5;

    /** Stands for 0, so that the likelihood may divide by σ. */
    private static final double SMALLEST_SD = 1e-5;

    /** Half the 95% point of χ² with one degree of freedom. */
    private static final double PROFILE_DROP = 1.920729410347062;

    /** The search is over asinh(σ / BEND), in which the likelihood is nearly a parabola for small and large σ alike. */
    private static final double BEND = 0.2;

    private static final double TOLERANCE = 2e-5;

    static FrailtyVariance fixed(double sd) {
        return new FrailtyVariance(Checks.notNegative("the frailty's standard deviation", sd), FrailtySource.FIXED);
    }

    /** A request to estimate σ, with this one to assume where the data cannot settle it. */
    static FrailtyVariance estimatedOrElse(double conservativeSd) {
        return new FrailtyVariance(
                Checks.positive("the frailty's conservative standard deviation", conservativeSd),
                FrailtySource.ASSUMED);
    }

    /** The σ to fit with: this one if it is fixed, and otherwise the {@link #estimate}. */
    FrailtyVariance settle(int groups, DoubleUnaryOperator logMarginal) {
        return source == FrailtySource.FIXED ? this : estimate(groups, sd, logMarginal);
    }

    /**
     * Searches for σ, to about 1e-4 relative, in about a dozen calls. The last call need not be at the answer.
     *
     * @param groups the number of groups that have rows at risk
     * @param conservativeSd above 0
     * @param logMarginal the log marginal likelihood, up to a constant, at a σ above 0
     */
    static FrailtyVariance estimate(int groups, double conservativeSd, DoubleUnaryOperator logMarginal) {
        FrailtyVariance assumed = new FrailtyVariance(conservativeSd, FrailtySource.ASSUMED);
        if (groups < 2) {
            return assumed;
        }
        UnivariatePointValuePair best = search(logMarginal);
        double sd = sdAt(best.getPoint());
        if (sd > 0.999 * LARGEST_SD) {
            return new FrailtyVariance(Math.max(LARGEST_SD, conservativeSd), FrailtySource.ASSUMED);
        }
        if (sd >= conservativeSd) {
            return new FrailtyVariance(sd, FrailtySource.ESTIMATED);
        }
        if (groups < FEWEST_GROUPS) {
            return assumed;
        }
        double atZero = logMarginal.applyAsDouble(SMALLEST_SD);
        double plausible = best.getValue() - PROFILE_DROP;
        if (atZero > plausible && logMarginal.applyAsDouble(conservativeSd) > plausible) {
            return assumed;
        }
        return new FrailtyVariance(best.getValue() - atZero < 1e-6 ? 0 : sd, FrailtySource.ESTIMATED);
    }

    /** The likelihood is even in σ, so reaching a little below 0 makes a maximum at 0 an inner one, and quick. */
    private static UnivariatePointValuePair search(DoubleUnaryOperator logMarginal) {
        return new BrentOptimizer(TOLERANCE, TOLERANCE)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(point -> logMarginal.applyAsDouble(sdAt(point))),
                        new SearchInterval(-0.2, FastMath.asinh(LARGEST_SD / BEND), FastMath.asinh(0.4 / BEND)));
    }

    private static double sdAt(double point) {
        return Math.max(SMALLEST_SD, BEND * StrictMath.sinh(Math.abs(point)));
    }

    /** A line for a fit's summary. */
    @Override
    public String toString() {
        String how = switch (source) {
            case NONE -> "no frailty";
            case ESTIMATED -> "estimated";
            case ASSUMED -> "assumed, as the data cannot settle it";
            case FIXED -> "fixed";
        };
        return String.format(Locale.ROOT, "Frailty SD %.4g (%s)", sd, how);
    }
}
