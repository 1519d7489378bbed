package org.surgecast.model.internal.waves;

import java.util.Arrays;
import org.surgecast.model.internal.dynamics.Approximate;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

/** A survival model's hazard for the waves of one series, as their covariates move. For one thread. */
interface WaveHazard {
    /** The hazard of ending at its present age. */
    double of(WaveProgress wave);

    /** The covariates are those of any wave of the series. */
    static WaveHazard of(SurvivalModel model, Covariates x) {
        if (model instanceof ProportionalHazards proportional) {
            return new Proportional(proportional, x);
        }
        return wave -> {
            Covariates now = wave.addTo(x);
            if (Ages.isOutOfReach(wave.age, model, now)) {
                return Double.POSITIVE_INFINITY;
            }
            return -StrictMath.log(model.conditionalSurvival(wave.age, 1, now));
        };
    }

    /** The same in a few multiplications, for a model whose log hazard is linear in the covariates. */
    final class Proportional implements WaveHazard {
        private final double[] weights = new double[WaveProgress.COVARIATES.size()];
        private final double fixedPart;
        private final HazardCurve baseline;
        private double[] cumulative = {};

        private Proportional(ProportionalHazards model, Covariates x) {
            Covariates fixed = x;
            for (int i = 0; i < weights.length; i++) {
                String name = WaveProgress.COVARIATES.get(i);
                int term = model.terms().indexOf(name);
                weights[i] = term < 0 ? 0 : model.coefficients()[term];
                fixed = fixed.with(name, 0);
            }
            fixedPart = model.logHazardRatio(fixed);
            baseline = model.baseline(x);
        }

        @Override
        public double of(WaveProgress wave) {
            if (wave.age >= cumulative.length) {
                cumulative = new double[2 * wave.age + 8];
                Arrays.setAll(cumulative, baseline::cumulativeHazard);
            }
            double reached = cumulative[wave.age];
            return reached == Double.POSITIVE_INFINITY
                    ? reached
                    : (reached - cumulative[wave.age - 1]) * Approximate.exp(fixedPart + wave.weightedSum(weights));
        }
    }
}
