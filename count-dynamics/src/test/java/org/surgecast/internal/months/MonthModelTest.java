package org.surgecast.internal.months;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.internal.json.Json;

/** On simulated series: log(count) = a random walk with steps of 0.1 + 0.5 sin(2π month / 12) + noise of 0.2. */
class MonthModelTest {
    private static final int KNOWN = 96;
    private static final int DRAWS = 400;
    private static final List<double[]> TRUTH =
            IntStream.range(0, 200).mapToObj(MonthModelTest::series).toList();
    private static final MonthPanel PANEL = panel(200, KNOWN);
    private static final MonthModel MODEL = MonthModel.fit(PANEL);

    @Test
    void intervalsHoldAboutTheirShareAndMediansFollowTheSeason() {
        MonthSimulator simulator = new MonthSimulator(MODEL, PANEL, 1, DRAWS, true);
        int held = 0;
        double season = 0;
        for (int i = 0; i < TRUTH.size(); i++) {
            double[][] months = new double[12][DRAWS];
            simulator.simulate(PANEL.series().get(i), KNOWN, false, months);
            for (int ahead = 0; ahead < 12; ahead++) {
                Arrays.sort(months[ahead]);
                double outcome = TRUTH.get(i)[KNOWN + ahead];
                held += months[ahead][DRAWS / 20] <= outcome && outcome <= months[ahead][DRAWS - DRAWS / 20] ? 1 : 0;
            }
            season += Math.log(months[3][DRAWS / 2] / months[9][DRAWS / 2]) / TRUTH.size();
        }

        // Spreads are widened for errors that real series make and these do not.
        assertThat(held / (12.0 * TRUTH.size())).isBetween(0.88, 0.96);
        // The truth is 1, and seasons are drawn towards none.
        assertThat(season).isBetween(0.75, 1.05);
    }

    @Test
    void surprisesLastAsThoseOfAWalkWithNoise() {
        // The noise has four times the variance of a step, and the doubt of an exact filter is 1.56 steps'.
        assertThat(MODEL.memories.get(3).correlation(6, 12)).isCloseTo(7.56 / Math.sqrt(11.56 * 17.56), within(0.1));
    }

    @Test
    void onlyShortOrSmallPanelsBorrow() {
        assertThat(MODEL.borrowedShare()).isZero();
        assertThat(MonthModel.fit(panel(200, 7)).borrowedShare()).isOne();
        assertThat(MonthModel.fit(panel(5, KNOWN)).borrowedShare()).isStrictlyBetween(0.5, 1.0);
    }

    @Test
    void aStoredModelDrawsTheSame() {
        double[][] original = new double[30][50];
        double[][] restored = new double[14][50];
        new MonthSimulator(MODEL, PANEL, 3, 50, true).simulate(PANEL.series().get(0), KNOWN, false, original);
        new MonthSimulator(MonthModel.read(Json.parse(Json.write(MODEL.write()))), PANEL, 3, 50, true)
                .simulate(PANEL.series().get(0), KNOWN, false, restored);

        assertThat(restored).isDeepEqualTo(Arrays.copyOf(original, 14));
    }

    private static MonthPanel panel(int series, int months) {
        return new MonthPanel(
                12,
                IntStream.range(0, series)
                        .mapToObj(i ->
                                new MonthPanel.Series("D" + i / 20, "O" + i % 20, Arrays.copyOf(TRUTH.get(i), months)))
                        .toList());
    }

    private static double[] series(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] counts = new double[KNOWN + 12];
        double level = 5;
        for (int month = 0; month < counts.length; month++) {
            level += 0.1 * random.nextGaussian();
            counts[month] =
                    Math.rint(Math.exp(level + 0.5 * Math.sin(2 * Math.PI * month / 12) + 0.2 * random.nextGaussian()));
        }
        return counts;
    }
}
