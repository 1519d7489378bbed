package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

class ForecastPropertiesTest {
    private static final int FIRST_YEAR = 2000;

    @Property(tries = 12, seed = "4")
    void changingLaterYearsChangesNothing(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int series,
            @ForAll @IntRange(min = 3, max = 12) int known) {
        int reference = FIRST_YEAR + known - 1;

        Forecast one = forecast(panel(seed, series, known, 1).upTo(reference), WaveRule.defaults());
        Forecast other = forecast(panel(seed, series, known, 4).upTo(reference), WaveRule.defaults());

        assertThat(Fixtures.numbersOf(one)).isEqualTo(Fixtures.numbersOf(other));
    }

    @Property(tries = 40, seed = "5")
    void anyPanelGivesFiniteNestedCounts(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 80) int series,
            @ForAll @IntRange(min = 3, max = 12) int known) {
        Random random = new Random(seed);
        WaveRule rule = WaveRule.of(0.1 + random.nextDouble(), 1 + random.nextInt(3))
                .withGapTolerance(random.nextInt(3))
                .withMinPeak(random.nextInt(2) * 50)
                .withBaseline(random.nextBoolean() ? Baseline.firstHalf() : Baseline.trailing(1 + random.nextInt(4)));

        Forecast forecast = forecast(panel(seed, series, known, 0), rule);

        for (Outlook outlook : forecast.outlooks()) {
            int year = forecast.referenceYear() + forecast.horizon();
            List<Double> quantiles = forecast.levels().stream()
                    .map(level -> outlook.quantile(year, level))
                    .toList();
            assertThat(quantiles).isSorted().allMatch(count -> count >= 0 && count == Math.rint(count) && count < 1e15);
        }
        for (WaveOutlook wave : forecast.waves()) {
            assertThat(wave.chanceOfEnding()).isBetween(0.0, 1.0);
            assertThat(wave.chanceReal()).isBetween(0.0, 1.0);
            assertThat(wave.expectedPeak())
                    .isFinite()
                    .isGreaterThanOrEqualTo(wave.wave().peak());
        }
    }

    private static Forecast forecast(ArrivalsPanel panel, WaveRule rule) {
        return ForecastEngine.of(WaveModel.fitter().withRule(rule).fit(panel))
                .withDraws(40)
                .forecast(panel, 5);
    }

    /** The known years depend on the seed alone. Later ones, where more series appear, also on their number. */
    private static ArrivalsPanel panel(long seed, int series, int known, int later) {
        PanelBuilder panel = ArrivalsPanel.builder();
        addYears(panel, new Random(seed), series, FIRST_YEAR, known);
        addYears(panel, new Random(seed + later), series + later, FIRST_YEAR + known, later);
        return panel.build();
    }

    /** Wild counts of all sizes, with zeros, fractions and unknown years. */
    private static void addYears(PanelBuilder panel, Random random, int series, int firstYear, int years) {
        for (int i = 0; i < series; i++) {
            double size = Math.pow(10, random.nextInt(i % 7 == 0 ? 10 : 3));
            for (int year : IntStream.range(firstYear, firstYear + years).toArray()) {
                int kind = random.nextInt(10);
                if (kind == 0) {
                    panel.addUnknown("D" + i % 4, "O" + i / 4, year);
                } else {
                    panel.add(
                            "D" + i % 4,
                            "O" + i / 4,
                            year,
                            kind == 1 ? 0 : Math.rint(2 * size * Math.exp(random.nextGaussian())) / 2);
                }
            }
        }
    }
}
