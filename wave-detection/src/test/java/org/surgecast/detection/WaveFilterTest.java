package org.surgecast.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;

class WaveFilterTest {
    private static final double BASELINE = 5;
    private static final double ONSET = 0.1;
    private static final int QUIET_SIZE = 2;
    private static final int WAVE_SIZE = 4;
    private static final Map<Double, Double> INTENSITIES = Map.of(3.0, 0.7, 8.0, 0.3);
    /** P(D = a | D ≥ a) by age. */
    private static final double[] ENDING = {0, 0, 0.5, 0.25, 1};

    private static final WaveFilter FILTER = WaveFilter.of(
            (history, year) -> BASELINE,
            ONSET,
            (time, x) -> Arrays.stream(ENDING)
                    .limit((int) time + 1)
                    .map(chance -> -Math.log1p(-chance))
                    .sum(),
            INTENSITIES,
            QUIET_SIZE,
            WAVE_SIZE);

    /** A count of −1 stands for an unknown year. */
    @Property(tries = 60, seed = "1")
    void equalsTheSumOverAllHistoriesAndIgnoresLaterYears(
            @ForAll @Size(min = 1, max = 7) List<@IntRange(min = -1, max = 60) Integer> counts) {
        double[] chances = FILTER.chancesInWave(series(counts));

        for (int years = 1; years <= counts.size(); years++) {
            List<Integer> seen = counts.subList(0, years);
            assertThat(chances[years - 1]).isCloseTo(mass(seen, 0, 0, true) / mass(seen, 0, 0, false), within(1e-9));
        }
    }

    @Test
    void isCalibratedOnItsOwnModel() {
        Random random = new Random(5);
        double[] predicted = new double[4];
        double[] observed = new double[4];
        double[] cases = new double[4];
        for (int i = 0; i < 4000; i++) {
            Integer[] counts = new Integer[6];
            int age = 0;
            double intensity = 1;
            for (int year = 0; year < counts.length; year++) {
                age = random.nextDouble() < (age == 0 ? ONSET : 1 - ENDING[age]) ? age + 1 : 0;
                intensity = age == 0 ? 1 : age > 1 ? intensity : random.nextDouble() < 0.7 ? 3 : 8;
                counts[year] = counts(age, intensity).inverseCumulativeProbability(random.nextDouble());
            }
            double chance = FILTER.chanceInWave(series(List.of(counts)));
            int bin = (int) Math.min(3, 4 * chance);
            predicted[bin] += chance;
            observed[bin] += age > 0 ? 1 : 0;
            cases[bin]++;
        }

        for (int bin = 0; bin < 4; bin++) {
            assertThat(observed[bin]).isCloseTo(predicted[bin], within(1.5 * Math.sqrt(cases[bin])));
        }
    }

    @Test
    void fittedFilterTellsASurgeFromABlipAndSurvivesHugeCounts() {
        ArrivalsPanel panel = ArrivalsPanel.builder()
                .years(2000, 2007)
                .add("A", "blip", 2007, 2)
                .add("A", "surge", 2007, 1e12)
                .build();
        WaveRule rule = WaveRule.defaults();

        WaveFilter filter = WaveFilter.fit(panel, WaveRegistry.of(rule, panel), rule);

        assertThat(filter.chanceInWave(panel.series().get(0))).isLessThan(0.2);
        assertThat(filter.chanceInWave(panel.series().get(1))).isEqualTo(1);
    }

    /** The joint chance of the counts left and, if asked, of ending in a wave, by walking every history. */
    private static double mass(List<Integer> counts, int age, double intensity, boolean endInWave) {
        if (counts.isEmpty()) {
            return age > 0 || !endInWave ? 1 : 0;
        }
        if (age > 0) {
            return ENDING[age] * step(counts, 0, 1, endInWave)
                    + (ENDING[age] == 1 ? 0 : (1 - ENDING[age]) * step(counts, age + 1, intensity, endInWave));
        }
        return (1 - ONSET) * step(counts, 0, 1, endInWave)
                + INTENSITIES.entrySet().stream()
                        .mapToDouble(one -> ONSET * one.getValue() * step(counts, 1, one.getKey(), endInWave))
                        .sum();
    }

    private static double step(List<Integer> counts, int age, double intensity, boolean endInWave) {
        double likelihood = counts.get(0) < 0 ? 1 : counts(age, intensity).probability(counts.get(0));
        return likelihood * mass(counts.subList(1, counts.size()), age, intensity, endInWave);
    }

    private static PascalDistribution counts(int age, double intensity) {
        int size = age == 0 ? QUIET_SIZE : WAVE_SIZE;
        return new PascalDistribution(null, size, size / (size + intensity * BASELINE));
    }

    private static ArrivalsSeries series(List<Integer> counts) {
        PanelBuilder panel = ArrivalsPanel.builder();
        for (int i = 0; i < counts.size(); i++) {
            if (counts.get(i) < 0) {
                panel.addUnknown("A", "X", 2000 + i);
            } else {
                panel.add("A", "X", 2000 + i, counts.get(i));
            }
        }
        return panel.build().series().get(0);
    }
}
