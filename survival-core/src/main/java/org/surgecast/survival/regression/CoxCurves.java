package org.surgecast.survival.regression;

import java.util.Arrays;
import org.surgecast.InvalidInputException;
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

    CoxCurve of(Covariates x) {
        int stratum = stratum(x);
        double[] point = design.standardise(stratum, design.terms.encode(x::level, x::number));
        int group = frailty.grouping()
                .map(name -> design.groupNames.indexOf(x.level(name)))
                .orElse(-1);
        if (group >= 0) {
            point[design.width + group] = 1;
        }
        double priorVariance = group >= 0 ? 0 : frailty.sd() * frailty.sd();
        double[] rises = fit.hazardRises(stratum, design.logRatioToCentre(stratum, point, fit.parameters()));
        double[] times = new double[rises.length];
        double[] hazards = new double[rises.length];
        double[] errors = new double[rises.length];
        double[] gradient = new double[point.length];
        double baselineVariance = 0;
        for (int i = 0; i < rises.length; i++) {
            int slot = sets.stratumStart(stratum) + i;
            times[i] = sets.time(slot);
            hazards[i] = (i == 0 ? 0 : hazards[i - 1]) + rises[i];
            baselineVariance += rises[i] * rises[i] * relativeVariance[slot];
            for (int parameter = 0; parameter < point.length; parameter++) {
                gradient[parameter] += rises[i] * (point[parameter] - means[parameter][slot]);
            }
            double variance = baselineVariance + priorVariance * hazards[i] * hazards[i];
            for (int parameter = 0; parameter < point.length; parameter++) {
                variance += gradient[parameter] * Vectors.dot(covariance[parameter], gradient);
            }
            if (!ScaledDesign.isInRange(variance)) {
                throw new InvalidInputException("the hazard at " + x + " and an offset of 0 is too large or too small"
                        + " to hold; centre the offset, and look for extreme values");
            }
            errors[i] = Math.sqrt(variance);
        }
        return new CoxCurve(times, hazards, errors, sets.lastTime(stratum), Confidence.DEFAULT);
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
