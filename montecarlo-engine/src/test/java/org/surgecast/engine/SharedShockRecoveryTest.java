package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

/** Random walks that share a part of each step must give paths that share as much, and with the same series. */
class SharedShockRecoveryTest {
    private static final int PLACES = 10;
    private static final int YEARS = 60;
    private static final int LAST_YEAR = 2020;
    private static final double SD = 0.2;
    private static final double SHARE = 0.5;
    /** Spearman's correlation of two normals that share so much of their variance. */
    private static final double TOGETHER = 6 / Math.PI * Math.asin(SHARE / 2);

    @Test
    void aDestinationsShockMovesItsSeriesTogetherAndNoOthers() {
        Forecast forecast = forecastOfWalks(0, SHARE);

        assertThat(meanRankCorrelation(forecast, 0, 1)).as("one destination").isCloseTo(TOGETHER, within(0.1));
        assertThat(meanRankCorrelation(forecast, 1, 0)).as("one origin").isCloseTo(0, within(0.1));
        assertThat(meanRankCorrelation(forecast, 1, 1)).as("no place in common").isCloseTo(0, within(0.1));
    }

    @Test
    void thePanelsShockMovesAllSeriesTogether() {
        Forecast forecast = forecastOfWalks(SHARE, 0);

        assertThat(meanRankCorrelation(forecast, 1, 1)).as("no place in common").isCloseTo(TOGETHER, within(0.1));
        assertThat(meanRankCorrelation(forecast, 0, 1)).as("one destination").isCloseTo(TOGETHER, within(0.1));
        assertThat(meanRankCorrelation(forecast, 1, 0)).as("one origin").isCloseTo(TOGETHER, within(0.1));
    }

    private static double meanRankCorrelation(Forecast forecast, int destinationsApart, int originsApart) {
        return IntStream.range(0, PLACES - 1)
                .mapToDouble(place -> new SpearmansCorrelation()
                        .correlation(
                                draws(forecast, place, place),
                                draws(forecast, place + destinationsApart, place + originsApart)))
                .average()
                .orElseThrow();
    }

    private static double[] draws(Forecast forecast, int destination, int origin) {
        SamplePaths paths = forecast.series("D" + destination, "O" + origin).paths();
        return IntStream.range(0, paths.draws())
                .mapToDouble(draw -> paths.value(draw, LAST_YEAR + 1))
                .toArray();
    }

    private static Forecast forecastOfWalks(double panelShare, double destinationShare) {
        Random random = new Random(3);
        PanelBuilder rows = ArrivalsPanel.builder();
        double[] ofPanel = shocks(random);
        for (int destination = 0; destination < PLACES; destination++) {
            double[] ofDestination = shocks(random);
            for (int origin = 0; origin < PLACES; origin++) {
                double level = 10;
                for (int year = 0; year < YEARS; year++) {
                    level += SD
                            * (Math.sqrt(panelShare) * ofPanel[year]
                                    + Math.sqrt(destinationShare) * ofDestination[year]
                                    + Math.sqrt(1 - panelShare - destinationShare) * random.nextGaussian());
                    rows.add("D" + destination, "O" + origin, LAST_YEAR - YEARS + 1 + year, Math.rint(Math.exp(level)));
                }
            }
        }
        ArrivalsPanel panel = rows.build();
        return ForecastEngine.of(
                        WaveModel.fitter().withMethod(Method.BASELINE_ONLY).fit(panel))
                .withSeed(1)
                .withDraws(1000)
                .forecast(panel, 1);
    }

    /** Standardised, since the variance of so few would otherwise stray from its share. */
    private static double[] shocks(Random random) {
        return StatUtils.normalize(
                DoubleStream.generate(random::nextGaussian).limit(YEARS).toArray());
    }
}
