package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

/** On simulated random walks of the log count, the right forecast is lognormal about the last count. */
class DynamicsRecoveryTest {
    private static final double SD = 0.2;
    private static final double ORIGIN_SHARE = 0.5;
    private static final double Z_90 = 1.2815516;
    private static final ArrivalsPanel WALKS = walks();
    private static final Forecast FORECAST = ForecastEngine.of(
                    WaveModel.fitter().withMethod(Method.BASELINE_ONLY).fit(WALKS))
            .withDraws(500)
            .forecast(WALKS, 3);

    @Test
    void quantilesAreThoseOfTheWalk() {
        for (int ahead = 1; ahead <= 3; ahead++) {
            // A sum of such walks grows by σ² / 2 a year, and 13 years of moves leave 10 / 23 of that in doubt.
            double centre = -ahead * (10.0 / 23) * SD * SD / 2;
            double spread = Z_90 * SD * Math.sqrt(ahead);
            assertThat(meanLogChange(ahead, 0.1)).isCloseTo(centre - spread, within(0.04));
            assertThat(meanLogChange(ahead, 0.5)).isCloseTo(centre, within(0.04));
            assertThat(meanLogChange(ahead, 0.9)).isCloseTo(centre + spread, within(0.04));
        }
    }

    @Test
    void seriesOfOneOriginMoveTogether() {
        assertThat(meanRankCorrelation(0)).isCloseTo(6 / Math.PI * Math.asin(ORIGIN_SHARE / 2), within(0.05));
        // Of any surprise, 6% is assumed to be common to the whole panel.
        assertThat(meanRankCorrelation(1)).isCloseTo(6 / Math.PI * Math.asin(0.06 / 2), within(0.05));
    }

    @Test
    void trendIsBelievedAsFarAsItsYearsGo() {
        Random random = new Random(5);
        PanelBuilder rows = ArrivalsPanel.builder();
        for (int origin = 0; origin < 400; origin++) {
            double[] counts = new double[7];
            double level = 5;
            for (int year = 0; year < counts.length; year++) {
                level += 0.3 + SD * random.nextGaussian();
                counts[year] = Math.rint(Math.exp(level));
            }
            Fixtures.add(rows, "D" + origin % 20, "O" + origin, counts);
        }
        ArrivalsPanel boom = rows.build();

        Forecast forecast = ForecastEngine.of(
                        WaveModel.fitter().withMethod(Method.BASELINE_ONLY).fit(boom))
                .withDraws(200)
                .forecast(boom, 1);

        // Five of its moves have a past, against the ten years of doubt.
        double change = boom.series().stream()
                .mapToDouble(series -> Math.log(forecast.series(series.key()).median(2021) / series.count(2020)))
                .average()
                .orElseThrow();
        assertThat(change).isCloseTo(0.3 - (0.3 + SD * SD / 2) * 10 / 15, within(0.04));
    }

    private static double meanLogChange(int ahead, double level) {
        return WALKS.series().stream()
                .mapToDouble(series -> Math.log(
                        FORECAST.series(series.key().destination(), series.key().origin())
                                        .quantile(2020 + ahead, level)
                                / series.count(2020)))
                .average()
                .orElseThrow();
    }

    private static double meanRankCorrelation(int originsApart) {
        return IntStream.range(0, 20)
                .mapToDouble(origin ->
                        new SpearmansCorrelation().correlation(draws("D0", origin), draws("D1", origin + originsApart)))
                .average()
                .orElseThrow();
    }

    private static double[] draws(String destination, int origin) {
        SamplePaths paths = FORECAST.series(destination, "O" + origin).paths();
        return IntStream.range(0, paths.draws())
                .mapToDouble(draw -> paths.value(draw, 2021))
                .toArray();
    }

    private static ArrivalsPanel walks() {
        Random random = new Random(11);
        PanelBuilder panel = ArrivalsPanel.builder();
        for (int origin = 0; origin < 100; origin++) {
            double[] shared =
                    random.doubles(15).map(unused -> random.nextGaussian()).toArray();
            for (int destination = 0; destination < 5; destination++) {
                double[] counts = new double[shared.length];
                double level = 7;
                for (int year = 0; year < counts.length; year++) {
                    level += SD
                            * (Math.sqrt(ORIGIN_SHARE) * shared[year]
                                    + Math.sqrt(1 - ORIGIN_SHARE) * random.nextGaussian());
                    counts[year] = Math.rint(Math.exp(level));
                }
                Fixtures.add(panel, "D" + destination, "O" + origin, counts);
            }
        }
        return panel.build();
    }
}
