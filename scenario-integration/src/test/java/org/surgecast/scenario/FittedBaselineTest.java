package org.surgecast.scenario;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.panel.YearBasis.CALENDAR;
import static org.surgecast.panel.YearBasis.FISCAL;
import static org.surgecast.panel.YearBasis.JULY_TO_JUNE;
import static org.surgecast.scenario.WaveStartsTest.table;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.surgecast.engine.SamplePaths;
import org.surgecast.panel.YearBasis;

class FittedBaselineTest {
    @Test
    void intervalsHoldOnSeriesSimulatedFromTheModel() {
        Random random = new Random(4);
        int runs = 600;
        int[] in50 = new int[3];
        int[] in90 = new int[3];
        for (int run = 0; run < runs; run++) {
            double[] values = simulate(random, 23);
            values[9] = NaN;
            SamplePaths paths = OutsideBaseline.fittedTo(YearlySeries.of(CALENDAR, 2001, values))
                    .withSeed(run)
                    .paths(2020, 3, 400);
            for (int ahead = 0; ahead < 3; ahead++) {
                double distance = Math.abs(paths.chanceAbove(2021 + ahead, values[20 + ahead]) - 0.5);
                in50[ahead] += distance < 0.25 ? 1 : 0;
                in90[ahead] += distance < 0.45 ? 1 : 0;
            }
        }
        for (int ahead = 0; ahead < 3; ahead++) {
            assertThat((double) in50[ahead] / runs).isCloseTo(0.5, within(0.06));
            assertThat((double) in90[ahead] / runs).isCloseTo(0.9, within(0.04));
        }
    }

    @Property(tries = 20, seed = "4")
    void laterYearsChangeNothingEvenThroughAConversion(
            @ForAll @IntRange(min = -9999, max = 9999) int later, @ForAll YearBasis from, @ForAll YearBasis to) {
        YearlySeries one = YearlySeries.of(from, 2013, 5, -3, 8, 2, 9, -4, 7, 1, 0);
        YearlySeries other = YearlySeries.of(from, 2013, 5, -3, 8, 2, 9, -4, 7, 1, later, later);

        assertThat(draws(OutsideBaseline.fittedTo(other).convertedTo(to)))
                .isDeepEqualTo(draws(OutsideBaseline.fittedTo(one).convertedTo(to)));
        assertThat(draws(OutsideBaseline.fittedTo(other.convertedTo(to))))
                .isDeepEqualTo(draws(OutsideBaseline.fittedTo(one.convertedTo(to))));
    }

    @Test
    void unknownLastYearsAreSimulatedThrough() {
        OutsideBaseline baseline = OutsideBaseline.fittedTo(YearlySeries.of(CALENDAR, 2013, 5, -3, 8, 2, 9, -4, NaN));

        assertThat(baseline.paths(2020, 1, 9).value(8, 2021))
                .isEqualTo(baseline.paths(2018, 3, 9).value(8, 2021));
    }

    @Test
    void seriesConvertByTheirOverlapInMonths() {
        YearlySeries series = YearlySeries.of(JULY_TO_JUNE, 2020, 120, -240, NaN, 12);

        assertThat(series.convertedTo(FISCAL).value(2020)).isEqualTo(90 - 60);
        assertThat(series.convertedTo(CALENDAR).value(2020)).isEqualTo(60 - 120);
        assertThat(series.convertedTo(FISCAL).yearsKnownBy(2030)).containsExactly(2020);
        assertThat(series.convertedTo(JULY_TO_JUNE)).isEqualTo(series);
        assertThat(YearlySeries.of(CALENDAR, 2020, 120, -240).convertedTo(FISCAL))
                .isEqualTo(YearlySeries.of(FISCAL, 2020, NaN, 30 - 180));
    }

    @Test
    void pathsConvertByTheirOverlapInMonths() {
        OutsideBaseline given = OutsideBaseline.of(SamplePaths.of(2020, new double[] {120, 240, -120}), FISCAL);

        assertThat(given.convertedTo(CALENDAR).paths(2020, 1, 1).path(0)).containsExactly(180 - 30);
        assertThat(given.convertedTo(JULY_TO_JUNE).paths(2020, 2, 1).path(0)).containsExactly(30 + 180, 60 - 90);
        assertThatThrownBy(() -> given.convertedTo(CALENDAR).paths(2020, 2, 1))
                .hasMessageContaining("needed for 2021-2023");
    }

    @Test
    void seriesThatShowNoSpreadAreRefused() {
        assertThatThrownBy(() -> draws(OutsideBaseline.fittedTo(YearlySeries.of(CALENDAR, 2017, 1, 2, 3, 4, 5))))
                .hasMessageContaining("at least 5 known years up to 2020, but the series has 4");
        assertThatThrownBy(() -> draws(OutsideBaseline.fittedTo(YearlySeries.of(CALENDAR, 2010, 3, 3, 3, 3, 3))))
                .hasMessageContaining("never changes");
    }

    private static double[][] draws(OutsideBaseline baseline) {
        return table(baseline.paths(2020, 2, 20));
    }

    private static double[] simulate(Random random, int years) {
        double gain = (1 + random.nextInt(10)) / 10.0;
        double level = -100;
        double[] values = new double[years];
        for (int year = 0; year < years; year++) {
            double chiSquared = 0;
            for (int i = 0; i < 3; i++) {
                chiSquared += Math.pow(random.nextGaussian(), 2);
            }
            double error = 50 * random.nextGaussian() / Math.sqrt(chiSquared / 3);
            values[year] = level + error;
            level += gain * error;
        }
        return values;
    }
}
