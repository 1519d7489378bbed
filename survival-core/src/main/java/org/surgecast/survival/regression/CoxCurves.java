package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.math.Vectors;

/**
 * Makes the curves of one fit, each in O(k p²) for k event times.
 *
 * <p>Var H(t) = Σ dH² v + d′ Σ d, where v is the relative variance of a slot's hazard and d = Σ (x − x̄) dH is the
 * gradient of H in the parameters. A group that was not seen adds σ² H².
 */
final class CoxCurves {
    private final PartialLikelihood fit;
    private final CoxDesign design;
    private final RiskSets sets;
    private final double[][] covariance;
    private final Frailty frailty;
    private final double[] relativeVariance;

    /** x̄ by parameter and slot. */
    private final double[][] means;

    CoxCurves(PartialLikelihood fit, double[][] covariance, Frailty frailty) {
        this.fit = fit;
        this.covariance = covariance;
        this.frailty = frailty;
        design = fit.design();
        sets = design.sets;
        double[] risks = fit.risks();
        SlotMeans hazards = SlotMeans.ofOne(fit, risks);
        relativeVariance = hazards.relativeVariance;
        means = new double[design.size()][];
        for (int parameter = 0; parameter < means.length; parameter++) {
            double[] mean = new SlotMeans(fit, risks, design.column(parameter)).exposure;
            Arrays.setAll(mean, slot -> mean[slot] / hazards.exposure[slot]);
            means[parameter] = mean;
        }
    }

    CoxCurve of(Covariates x, double offset) {
        int stratum = stratum(x);
        double[] point = design.standardise(stratum, design.terms.encode(x::level, x::number));
        int group = frailty.grouping()
                .map(name -> design.groupNames.indexOf(x.level(name)))
                .orElse(-1);
        if (group >= 0) {
            point[design.width + group] = 1;
        }
        double priorVariance = group >= 0 ? 0 : frailty.sd() * frailty.sd();
        double[] rises = fit.hazardRises(stratum, design.logRatioToCentre(stratum, point, fit.parameters()) + offset);
        double[] times = new double[rises.length];
        double[] hazards = new double[rises.length];
        Sum total = new Sum(stratum, point, priorVariance);
        double[] errors = new double[rises.length];
        for (int i = 0; i < rises.length; i++) {
            times[i] = sets.time(sets.stratumStart(stratum) + i);
            hazards[i] = (i == 0 ? 0 : hazards[i - 1]) + rises[i];
            total.add(i, rises[i]);
            errors[i] = Math.sqrt(total.variance());
        }
        if (!ScaledDesign.isInRange(errors[errors.length / 2] * errors[errors.length / 2])) {
            throw new InvalidInputException("the hazard at " + x + " and an offset of " + Checks.show(offset)
                    + " is too large or too small to hold; centre the offset, and look for extreme values");
        }
        ToDoubleFunction<double[]> errorOfSum = weights -> {
            Sum sum = new Sum(stratum, point, priorVariance);
            IntStream.range(0, rises.length)
                    .filter(i -> weights[i] > 0)
                    .forEach(i -> sum.add(i, weights[i] * rises[i]));
            return Math.sqrt(sum.variance());
        };
        return new CoxCurve(
                new StepLaw(times, hazards, sets.lastTime(stratum), step -> errors[step], errorOfSum),
                Confidence.DEFAULT);
    }

    /** A weighted sum of one subject's rises, with what its variance needs. */
    private final class Sum {
        private final int firstSlot;
        private final double[] point;
        private final double priorVariance;
        private final double[] gradient;
        private double value;
        private double baselineVariance;

        Sum(int stratum, double[] point, double priorVariance) {
            this.firstSlot = sets.stratumStart(stratum);
            this.point = point;
            this.priorVariance = priorVariance;
            this.gradient = new double[point.length];
        }

        void add(int step, double part) {
            value += part;
            baselineVariance += part * part * relativeVariance[firstSlot + step];
            for (int parameter = 0; parameter < point.length; parameter++) {
                gradient[parameter] += part * (point[parameter] - means[parameter][firstSlot + step]);
            }
        }

        double variance() {
            return baselineVariance + priorVariance * value * value + Vectors.quadraticForm(covariance, gradient);
        }
    }

    private int stratum(Covariates x) {
        Labels strata = sets.strataLabels();
        if (strata == null) {
            return 0;
        }
        String level = x.level(strata.name());
        int stratum = strata.codeOf(level);
        if (sets.stratumStart(stratum) == sets.stratumStart(stratum + 1)) {
            throw new InvalidInputException(
                    "the stratum '" + level + "' of '" + strata.name() + "' has no events, so it has no curve");
        }
        return stratum;
    }
}
