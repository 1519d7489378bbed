package org.surgecast.model.internal.waves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surgecast.internal.counts.Vectorised;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

/** Step 3 of the method: a survival model's hazard for the waves of one series, as they move. For one thread. */
public interface WaveHazard {
    /**
     * The first waves' hazards of ending at their present ages, which they have this many years after the series' last
     * known.
     */
    void of(WaveState[] waves, int size, int ahead, double[] into);

    /** The covariates are those of any wave of the series. */
    static WaveHazard of(SurvivalModel model, Covariates x, CovariatesAhead own) {
        if (model instanceof ProportionalHazards proportional) {
            return new Proportional(proportional, x, own);
        }
        return (waves, size, ahead, into) -> {
            for (int i = 0; i < size; i++) {
                int age = waves[i].age();
                Covariates now = own.addTo(waves[i].addTo(x), ahead);
                into[i] = Ages.isOutOfReach(age, model, now)
                        ? Double.POSITIVE_INFINITY
                        : -StrictMath.log(model.conditionalSurvival(age, 1, now));
            }
        };
    }

    /** The same in a few multiplications, for a model whose log hazard is linear in the covariates. */
    final class Proportional implements WaveHazard {
        private final WeightedSum movingPart = new WeightedSum();
        private final double[] restByYear;
        private final HazardCurve baseline;
        private double[] baselineByAge = {};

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
        public void of(WaveState[] waves, int size, int ahead, double[] into) {
            Arrays.fill(into, 0, size, restByYear[Math.min(ahead, restByYear.length - 1)]);
            movingPart.addTo(into, waves, size);
            Vectorised.exp(into, size);
            for (int i = 0; i < size; i++) {
                int age = waves[i].age();
                if (age >= baselineByAge.length) {
                    baselineByAge = IntStream.range(0, 2 * age + 8)
                            .mapToDouble(this::baselineAt)
                            .toArray();
                }
                into[i] *= baselineByAge[age];
            }
        }

        private double baselineAt(int age) {
            double cumulative = baseline.cumulativeHazard(age);
            return age == 0 || cumulative == Double.POSITIVE_INFINITY
                    ? cumulative
                    : cumulative - baseline.cumulativeHazard(age - 1);
        }
    }
}
