package org.surgecast.survival.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.SurvivalData;

/** Simulated spells with a hazard of 1/4, censored at random, of which half enter late. */
class CurveCoverageTest {
    private static final int SAMPLES = 2000;
    private static final int ROWS = 150;
    private static final double RATE = 0.25;

    @Test
    void intervalsOf95PercentCoverAbout95Percent() {
        Random random = new Random(11);
        String[] groups =
                IntStream.range(0, ROWS).mapToObj(row -> "group " + row % 3).toArray(String[]::new);
        double[] covered = new double[6];
        for (int sample = 0; sample < SAMPLES; sample++) {
            SurvivalData data = simulate(random, false);
            KaplanMeier curve = KaplanMeier.fit(data);
            DurationQuantile median = curve.quantile(0.5);
            double trueMedian = Math.log(2) / RATE;
            boolean[] hits = {
                covers(curve.survivalEstimate(3), Math.exp(-3 * RATE)),
                covers(KaplanMeier.fit(simulate(random, true)).survivalEstimate(3), Math.exp(-3 * RATE)),
                covers(NelsonAalen.fit(data).hazardEstimate(3), 3 * RATE),
                covers(curve.restrictedMean(5), -Math.expm1(-5 * RATE) / RATE),
                median.lower().orElseThrow() <= trueMedian
                        && trueMedian <= median.upper().orElse(trueMedian),
                LogRank.test(data, groups).pValue() > 0.05
            };
            for (int i = 0; i < hits.length; i++) {
                covered[i] += hits[i] ? 1.0 / SAMPLES : 0;
            }
        }
        // Three standard errors of a share of 0.95 in this many samples.
        assertThat(Arrays.stream(covered)).allSatisfy(share -> assertThat(share).isCloseTo(0.95, within(0.015)));
    }

    private static boolean covers(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }

    private static SurvivalData simulate(Random random, boolean yearly) {
        double[] entry = new double[ROWS];
        double[] time = new double[ROWS];
        boolean[] ended = new boolean[ROWS];
        for (int row = 0; row < ROWS; row++) {
            double life = -Math.log(1 - random.nextDouble()) / RATE;
            double watch = 12 * (1 - random.nextDouble());
            entry[row] = row % 2 == 0 ? 0 : 1 + random.nextInt(2);
            ended[row] = life <= (yearly ? Math.ceil(watch) : watch);
            time[row] = entry[row] + (yearly ? Math.ceil(Math.min(life, watch)) : Math.min(life, watch));
        }
        return SurvivalData.of(time, ended).withEntry(entry);
    }
}
