package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.evaluation.Concordance;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;

/** The expected figures are those of R's survival 3.5-3 on the US states panel. */
class UsReferenceFiguresTest {
    @Test
    void waveCounts() {
        List<Wave> waves = RealData.usWaves();

        assertThat(waves).hasSize(1392).filteredOn(Wave::isLive).hasSize(374);
        assertThat(waves.stream().mapToInt(Wave::peakAge).average().orElseThrow())
                .isCloseTo(2.2069, within(5e-5));
    }

    @Test
    void kaplanMeierWithRunningWavesCensoredAYearEarlier() {
        KaplanMeier curve = KaplanMeier.fit(durations(RealData.usWaves(), 1));

        assertThat(atAgesTwoToFour(curve))
                .containsExactly(new double[] {0.5714286, 0.3361823, 0.2638851}, within(5e-8));
        assertThat(curve.median()).hasValue(3);
    }

    @Test
    void kaplanMeierWithRunningWavesCensoredAtTheirAge() {
        KaplanMeier curve = KaplanMeier.fit(durations(RealData.usWaves(), 0));

        assertThat(atAgesTwoToFour(curve))
                .containsExactly(new double[] {0.5991379, 0.3664083, 0.2954333}, within(5e-8));
    }

    @Test
    void coxOnFinalPeaks() {
        SurvivalData data = withFinalPeaks(RealData.usWaves());

        CoxFit fit = CoxRegression.fitter().fit(data);

        assertThat(fit.model().coefficients())
                .containsExactly(new double[] {-0.5681717, -1.1801935, 0.6708713}, within(1e-7));
        assertThat(concordance(fit, data)).isCloseTo(0.7611465, within(5e-8));
    }

    @Test
    void baselineOfOnlyTheYearsWithArrivals() {
        List<Wave> waves = RealData.usWaves(Baseline.fixedWindow(2002, 2009).withoutZeros());
        SurvivalData data = withFinalPeaks(waves);

        CoxFit fit = CoxRegression.fitter().fit(data);

        assertThat(waves).hasSize(768);
        assertThat(Math.exp(fit.coefficient("log_intensity"))).isCloseTo(0.3347, within(5e-5));
        assertThat(concordance(fit, data)).isCloseTo(0.7834, within(5e-5));
    }

    private static SurvivalData durations(List<Wave> waves, int yearsOffRunningWaves) {
        double[] time = new double[waves.size()];
        boolean[] ended = new boolean[time.length];
        for (int i = 0; i < time.length; i++) {
            ended[i] = !waves.get(i).isCensored();
            time[i] = waves.get(i).duration() - (ended[i] ? 0 : yearsOffRunningWaves);
        }
        return SurvivalData.of(time, ended);
    }

    static SurvivalData withFinalPeaks(List<Wave> waves) {
        return durations(waves, 0)
                .withNumeric(
                        "log_intensity",
                        waves.stream()
                                .mapToDouble(wave -> Math.log(wave.intensity()))
                                .toArray())
                .withNumeric(
                        "peak_per_1000",
                        waves.stream().mapToDouble(wave -> wave.peak() / 1000).toArray())
                .withNumeric(
                        "early",
                        waves.stream()
                                .mapToDouble(wave -> wave.startYear() <= 2010 ? 1 : 0)
                                .toArray());
    }

    private static double[] atAgesTwoToFour(KaplanMeier curve) {
        return IntStream.rangeClosed(2, 4)
                .mapToDouble(age -> curve.survival(age, Covariates.none()))
                .toArray();
    }

    private static double concordance(CoxFit fit, SurvivalData data) {
        double[] risk = IntStream.range(0, data.size())
                .mapToDouble(row -> fit.model().logHazardRatio(data.covariates(row)))
                .toArray();
        return Concordance.harrell(data, risk).index().orElseThrow();
    }
}
