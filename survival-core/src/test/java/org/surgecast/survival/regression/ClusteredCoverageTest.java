package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;

/**
 * Simulated clusters of 5 identical spells, so that each fitted model holds for a spell, and only independence fails.
 */
class ClusteredCoverageTest {
    private static final int CLUSTERS = 100;
    private static final int SAMPLES = 300;

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "grouped", "lognormal", "loglogistic"})
    void robustIntervalsHoldAboutTheirShare(String model) {
        int held = 0;
        for (int seed = 0; seed < SAMPLES; seed++) {
            CoefficientTable.Row row =
                    fit(model, sample(model, seed), false).table().row("x");
            held += row.lower() <= 0.5 && 0.5 <= row.upper() ? 1 : 0;
        }

        assertThat((double) held / SAMPLES).isBetween(0.91, 0.98);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "grouped", "lognormal", "loglogistic"})
    void theBootstrapAgreesWithTheSandwich(String model) {
        SurvivalData data = sample(model, 1);
        RegressionFit robust = fit(model, data, false);
        RegressionFit resampled = fit(model, data, true);
        Covariates x = Covariates.of("x", 1);

        assertThat(resampled.covarianceMethod()).isEqualTo(CovarianceMethod.BOOTSTRAP);
        assertThat(resampled.standardError("x")).isCloseTo(robust.standardError("x"), withinPercentage(20));
        assertThat(resampled.curve(x).restrictedMean(3).standardError())
                .isCloseTo(robust.curve(x).restrictedMean(3).standardError(), withinPercentage(20));
    }

    private static RegressionFit fit(String model, SurvivalData data, boolean bootstrap) {
        if (model.equals("weibull")) {
            return (bootstrap ? WeibullRegression.fitter().withBootstrapCovariance(200, 1) : WeibullRegression.fitter())
                    .fit(data);
        }
        if (model.equals("grouped")) {
            GroupedTimeRegression fitter = GroupedTimeRegression.fitter().withPoolingFrom(4);
            return (bootstrap ? fitter.withBootstrapCovariance(200, 1) : fitter).fit(data);
        }
        LogTimeRegression fitter =
                model.equals("lognormal") ? LogTimeRegression.logNormal() : LogTimeRegression.logLogistic();
        return (bootstrap ? fitter.withBootstrapCovariance(200, 1) : fitter).fit(data);
    }

    private static SurvivalData sample(String model, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] times = new double[CLUSTERS];
        double[] x = new double[CLUSTERS];
        boolean[] events = new boolean[CLUSTERS];
        for (int i = 0; i < CLUSTERS; i++) {
            x[i] = random.nextGaussian();
            double rank = random.nextDouble();
            double time = switch (model) {
                case "lognormal" -> Math.exp(1 + 0.5 * x[i] + random.nextGaussian());
                case "loglogistic" -> Math.exp(1 + 0.5 * x[i]) * rank / (1 - rank);
                default -> -4 * Math.log(rank) * Math.exp(-0.5 * x[i]);
            };
            events[i] = time <= 8;
            times[i] = Math.min(8, model.equals("grouped") ? Math.ceil(time) : time);
        }
        String[] names =
                IntStream.range(0, CLUSTERS).mapToObj(Integer::toString).toArray(String[]::new);
        return SurvivalData.of(times, events)
                .withNumeric("x", x)
                .withClusters("c", names)
                .subset(IntStream.range(0, 5 * CLUSTERS).map(row -> row / 5).toArray());
    }
}
