package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.SurvivalData;

/** Simulated rows with a hazard of exp(0.5 x + u). Bounds on coverage are three Monte Carlo errors about 95%. */
class CoxSimulationTest {
    private static final double BETA = 0.5;
    private static final CoxRegression COX = CoxRegression.fitter();

    private final Random random = new Random(11);

    @Test
    void intervalsCoverTheCoefficientAndTheCurve() {
        int runs = 1000;
        double sum = 0;
        double covered = 0;
        double curveCovered = 0;
        double rejected = 0;
        for (int run = 0; run < runs; run++) {
            CoxFit fit = COX.fit(simulate(new double[1], 200));
            sum += fit.coefficient("x");
            covered += covers(fit);
            CoxCurve curve = fit.curve(Covariates.of("x", 1));
            double truth = Math.exp(-0.5 * Math.exp(BETA));
            curveCovered += curve.survivalEstimate(0.5).lower() < truth
                            && truth < curve.survivalEstimate(0.5).upper()
                    ? 1
                    : 0;
            rejected += fit.proportionalityTest().global().pValue() < 0.05 ? 1 : 0;
        }
        assertThat(sum / runs).isCloseTo(BETA, within(0.015));
        assertThat(covered / runs).isCloseTo(0.95, within(0.021));
        assertThat(curveCovered / runs).isCloseTo(0.95, within(0.021));
        assertThat(rejected / runs).isCloseTo(0.05, within(0.021));
    }

    @Test
    void robustIntervalsCoverWhereRepeatedRowsFoolTheModel() {
        int runs = 500;
        double robust = 0;
        double naive = 0;
        for (int run = 0; run < runs; run++) {
            SurvivalData data = eachRowThrice(150);
            robust += covers(COX.withRobustCovariance().fit(data));
            naive += covers(COX.fit(data));
        }
        assertThat(robust / runs).isCloseTo(0.95, within(0.03));
        assertThat(naive / runs).isLessThan(0.82);
    }

    @Test
    void theBootstrapResamplesWholeClusters() {
        SurvivalData data = eachRowThrice(400);
        assertThat(COX.withBootstrapCovariance(400, 3).fit(data).standardError("x"))
                .isCloseTo(COX.withRobustCovariance().fit(data).standardError("x"), withinPercentage(11));
    }

    @Test
    void aFrailtyFitRecoversTheCoefficientTheSpreadAndTheGroups() {
        int runs = 150;
        int groups = 25;
        double sd = 0.7;
        double[] sums = new double[4];
        for (int run = 0; run < runs; run++) {
            double[] effects = IntStream.range(0, groups)
                    .mapToDouble(group -> sd * random.nextGaussian())
                    .toArray();
            CoxFit fit = COX.withFrailty().fit(simulate(effects, 10));
            Frailty frailty = fit.frailty();
            sums[0] += fit.coefficient("x") / runs;
            sums[1] += frailty.sd() / runs;
            sums[2] += covers(fit) / runs;
            for (int group = 0; group < groups; group++) {
                Frailty.Effect effect = frailty.effect(Covariates.of("group", "g" + group));
                sums[3] += Math.abs(effect.mean() - effects[group]) < 1.96 * effect.sd() ? 1.0 / runs / groups : 0;
            }
        }
        assertThat(sums[0]).isCloseTo(BETA, within(0.025));
        assertThat(sums[1]).isCloseTo(sd, within(0.04));
        assertThat(sums[2]).isCloseTo(0.95, within(0.053));
        assertThat(sums[3]).isCloseTo(0.95, within(0.025));
    }

    private static double covers(CoxFit fit) {
        CoefficientTable.Row row = fit.table().row("x");
        return row.lower() < BETA && BETA < row.upper() ? 1 : 0;
    }

    private SurvivalData eachRowThrice(int subjects) {
        return simulate(new double[subjects], 1)
                .subset(IntStream.range(0, 3 * subjects).map(row -> row / 3).toArray());
    }

    private SurvivalData simulate(double[] effects, int rowsPerGroup) {
        double[] x = new double[effects.length * rowsPerGroup];
        double[] time = new double[x.length];
        boolean[] event = new boolean[x.length];
        String[] group = new String[x.length];
        for (int row = 0; row < x.length; row++) {
            x[row] = random.nextGaussian();
            double life = -Math.log(random.nextDouble()) / Math.exp(BETA * x[row] + effects[row / rowsPerGroup]);
            time[row] = Math.min(life, 4 * random.nextDouble());
            event[row] = life <= time[row];
            group[row] = "g" + row / rowsPerGroup;
        }
        return SurvivalData.of(time, event).withNumeric("x", x).withClusters("group", group);
    }
}
