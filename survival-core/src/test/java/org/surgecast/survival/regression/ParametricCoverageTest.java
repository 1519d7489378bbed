package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.SimulatedSpells.BETA;
import static org.surgecast.survival.SimulatedSpells.SCALE;
import static org.surgecast.survival.SimulatedSpells.SHAPE;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SimulatedSpells;
import org.surgecast.survival.SurvivalData;

/** With 400 runs, the share that a 95% interval covers has a standard error of 0.011. */
class ParametricCoverageTest {
    private static final int RUNS = 400;

    private final Random random = new Random(11);

    @Test
    void groupedTime() {
        Errors beta = new Errors();
        for (int run = 0; run < RUNS; run++) {
            GroupedTimeFit fit = GroupedTimeRegression.fitter().fit(SimulatedSpells.yearly(random, new double[1], 400));
            beta.add(fit.coefficient("x") - BETA, fit.standardError("x"));
        }

        beta.assertCalibrated(0.02);
    }

    @Test
    void frailty() {
        Errors beta = new Errors();
        Errors effect = new Errors();
        double meanSd = 0;
        for (int run = 0; run < RUNS; run++) {
            double[] effects = new double[40];
            Arrays.setAll(effects, group -> 0.7 * random.nextGaussian());
            GroupedTimeFit fit = GroupedTimeRegression.fitter()
                    .withPoolingFrom(4)
                    .withFrailty()
                    .fit(SimulatedSpells.yearly(random, effects, 20));
            beta.add(fit.coefficient("x") - BETA, fit.standardError("x"));
            fit.frailty()
                    .effects()
                    .forEach((group, found) -> effect.add(found.mean() - effects[Integer.parseInt(group)], found.sd()));
            meanSd += fit.frailty().sd() / RUNS;
        }

        beta.assertCalibrated(0.02);
        effect.assertCalibrated(0.02);
        assertThat(meanSd).isCloseTo(0.7, within(0.04));
    }

    @Test
    void weibullWithLateEntry() {
        Errors beta = new Errors();
        Errors shape = new Errors();
        Errors level = new Errors();
        Covariates x = Covariates.of("x", 0.5);
        for (int run = 0; run < RUNS; run++) {
            WeibullFit fit = WeibullRegression.fitter().fit(SimulatedSpells.weibull(random, 400));
            beta.add(fit.coefficient("x") - BETA, fit.standardError("x"));
            shape.add(fit.shape() - SHAPE, fit.shapeStandardError());
            level.add(
                    Math.log(fit.model().cumulativeHazard(2, x) / Math.pow(2 / SCALE, SHAPE)) - 0.5 * BETA,
                    Math.sqrt(fit.model().uncertainty(x).variance()));
        }

        beta.assertCalibrated(0.02);
        shape.assertCalibrated(0.03);
        level.assertCalibrated(0.02);
    }

    @Test
    void weibullOnWholeYears() {
        Errors beta = new Errors();
        Errors shape = new Errors();
        double shapeIfExact = 0;
        for (int run = 0; run < RUNS; run++) {
            SurvivalData data = SimulatedSpells.weibullInWholeYears(random, 400);
            WeibullFit fit = WeibullRegression.fitter().withWholeYears().fit(data);
            beta.add(fit.coefficient("x") - BETA, fit.standardError("x"));
            shape.add(fit.shape() - SHAPE, fit.shapeStandardError());
            shapeIfExact += WeibullRegression.fitter().fit(data).shape() / RUNS;
        }

        beta.assertCalibrated(0.02);
        shape.assertCalibrated(0.03);
        assertThat(shapeIfExact).isGreaterThan(SHAPE + 0.3);
    }

    private static final class Errors {
        private int count;
        private int covered;
        private double sum;

        void add(double error, double standardError) {
            count++;
            covered += Math.abs(error) < 1.96 * standardError ? 1 : 0;
            sum += error;
        }

        void assertCalibrated(double largestBias) {
            assertThat(sum / count).isCloseTo(0, within(largestBias));
            assertThat((double) covered / count).isBetween(0.92, 0.98);
        }
    }
}
