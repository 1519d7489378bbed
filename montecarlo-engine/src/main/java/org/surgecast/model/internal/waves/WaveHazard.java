package org.surgecast.model.internal.waves;

import java.util.Arrays;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

/** Step 3 of the method: a survival model's hazard for the waves of one series, as they move. For one thread. */
public interface WaveHazard {
    /** The hazard of ending at its present age, which it has this many years after the series' last known. */
    double of(WaveState wave, int ahead);

    /** The covariates are those of any wave of the series. */
    static WaveHazard of(SurvivalModel model, Covariates x, CovariatesAhead own) {
        if (model instanceof ProportionalHazards proportional) {
            return new Proportional(proportional, x, own);
        }
        return (wave, ahead) -> {
            Covariates now = own.addTo(wave.addTo(x), ahead);
            if (Ages.isOutOfReach(wave.age(), model, now)) {
                return Double.POSITIVE_INFINITY;
            }
            return -StrictMath.log(model.conditionalSurvival(wave.age(), 1, now));
        };
    }

    /** The same in a few multiplications, for a model whose log hazard is linear in the covariates. */
    final class Proportional implements WaveHazard {
        private final WeightedSum movingPart = new WeightedSum();
        private final double[] restByYear;
        private final HazardCurve baseline;
        private double[] cumulative = {};

        private Proportional(ProportionalHazards model, Covariates x, CovariatesAhead own) {
            Covariates rest = x;
            // The smaller terms are summed first.
            for (int i = HazardCovariate.ALL.size() - 1; i >= 0; i--) {
                HazardCovariate covariate = HazardCovariate.ALL.get(i);
                int term = model.terms().indexOf(covariate.name());
                if (term >= 0 && covariate.formula != null) {
                    covariate.formula.addTo(movingPart, model.coefficients()[term]);
                    rest = rest.with(covariate.name(), 0);
                }
            }
            restByYear = new double[own.years()];
            for (int ahead = 0; ahead < restByYear.length; ahead++) {
                restByYear[ahead] = model.logHazardRatio(own.addTo(rest, ahead));
            }
            baseline = model.baseline(x);
        }

        @Override
        public double of(WaveState wave, int ahead) {
            int age = wave.age();
            if (age >= cumulative.length) {
                cumulative = new double[2 * age + 8];
                Arrays.setAll(cumulative, baseline::cumulativeHazard);
            }
            double rest = restByYear[Math.min(ahead, restByYear.length - 1)];
            return cumulative[age] == Double.POSITIVE_INFINITY
                    ? Double.POSITIVE_INFINITY
                    : (cumulative[age] - cumulative[age - 1]) * Approximate.exp(rest + movingPart.of(wave));
        }
    }
}
