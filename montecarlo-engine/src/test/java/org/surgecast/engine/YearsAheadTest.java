package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

/**
 * Each origin has one large series, a random walk, whose steps its small ones repeat some years later. Its last step
 * thus foretells one year ahead and no other, which a forecast can only show if each year has a fit of its own.
 */
class YearsAheadTest {
    private static final int ORIGINS = 60;
    private static final int FOLLOWERS = 3;
    private static final int YEARS = 32;
    private static final int LAST_YEAR = 2020;
    /** A fit keeps n / (n + 10) of a median change, for n years of moves. */
    private static final double BELIEVED = (YEARS - 2.0) / (YEARS - 2 + 10);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void anOriginsNewsMovesItsSeriesOnlyInTheYearThatItForetells(int delay) {
        ArrivalsPanel panel = leadersAndFollowers(delay);

        Forecast forecast = ForecastEngine.of(
                        WaveModel.fitter().withMethod(Method.BASELINE_ONLY).fit(panel))
                .withSeed(1)
                .withDraws(200)
                .forecast(panel, 3);

        for (int ahead = 1; ahead <= 3; ahead++) {
            assertThat(shareOfLastStepRepeated(forecast, ahead))
                    .as("%d years ahead", ahead)
                    .isCloseTo(ahead == delay ? BELIEVED : 0, within(0.25));
        }
    }

    /** The slope, over origins, of a follower's median step in a year ahead on its leader's last step. */
    private static double shareOfLastStepRepeated(Forecast forecast, int ahead) {
        SimpleRegression steps = new SimpleRegression();
        for (int origin = 0; origin < ORIGINS; origin++) {
            double[] leader =
                    forecast.series("Leader", "O" + origin).history().get(0).toArray();
            Outlook follower = forecast.series("F0", "O" + origin);
            double before =
                    ahead == 1 ? follower.history().get(0).count(LAST_YEAR) : follower.median(LAST_YEAR + ahead - 1);
            steps.addData(
                    Math.log(leader[YEARS - 1] / leader[YEARS - 2]),
                    Math.log(follower.median(LAST_YEAR + ahead) / before));
        }
        return steps.getSlope();
    }

    private static ArrivalsPanel leadersAndFollowers(int delay) {
        Random random = new Random(4);
        PanelBuilder panel = ArrivalsPanel.builder();
        for (int origin = 0; origin < ORIGINS; origin++) {
            double[] walk = DoubleStream.generate(() -> 0.2 * random.nextGaussian())
                    .limit(YEARS + delay)
                    .toArray();
            for (int year = 1; year < walk.length; year++) {
                walk[year] += walk[year - 1];
            }
            for (int year = 0; year < YEARS; year++) {
                int calendarYear = LAST_YEAR - YEARS + 1 + year;
                panel.add("Leader", "O" + origin, calendarYear, Math.rint(Math.exp(14 + walk[year + delay])));
                for (int follower = 0; follower < FOLLOWERS; follower++) {
                    double level = 6 + walk[year] + 0.02 * random.nextGaussian();
                    panel.add("F" + follower, "O" + origin, calendarYear, Math.rint(Math.exp(level)));
                }
            }
        }
        return panel.build();
    }
}
