package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.assertj.core.data.Offset;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/**
 * Tests that a {@link ForecastEngine} keeps its promises, under each of its scenarios. Extend it and give {@link
 * #engine}. It checks that:
 *
 * <ul>
 *   <li>the forecast is of the panel and the horizon asked for;
 *   <li>arrivals are finite and not negative;
 *   <li>quantiles rise with their level, and the stored means and quantiles are those of the paths;
 *   <li>each path of a total is the sum of that path of its series and newcomers;
 *   <li>the same question gets the same forecast, from one thread or several.
 * </ul>
 *
 * <p>It does not judge skill: that takes a backtest.
 */
public abstract class ForecastEngineContract {
    private static final int MAX_HORIZON = 4;

    /** For subclasses. */
    protected ForecastEngineContract() {}

    /**
     * The engine to test. It is asked for at every try, so keep a fitted model in a static field. The contract makes
     * hundreds of small forecasts, and a few dozen draws are enough.
     */
    protected abstract ForecastEngine engine();

    /**
     * The histories to forecast. By default they are {@link Generators#panels} of 3 to 16 years. An engine that refuses
     * unknown years should return {@code Generators.panels().withoutUnknownYears()}.
     */
    protected Arbitrary<ArrivalsPanel> panels() {
        return Generators.panels().withYears(3, 16);
    }

    @Provide
    final Arbitrary<ArrivalsPanel> contractPanels() {
        return panels();
    }

    @Provide
    final Arbitrary<Integer> contractHorizons() {
        return Arbitraries.integers().between(1, MAX_HORIZON);
    }

    @Promise
    void theForecastIsOfThePanelAndHorizon(
            @ForAll("contractPanels") ArrivalsPanel panel, @ForAll("contractHorizons") int horizon) {
        Forecast forecast = engine().forecast(panel, horizon);
        assertThat(forecast.panel())
                .as("the forecast must be of the whole panel given")
                .isEqualTo(panel);
        assertThat(forecast.horizon())
                .as("the forecast must have the horizon asked for")
                .isEqualTo(horizon);
    }

    @Promise
    void arrivalsAreFiniteAndNotNegative(
            @ForAll("contractPanels") ArrivalsPanel panel, @ForAll("contractHorizons") int horizon) {
        Forecast forecast = engine().forecast(panel, horizon);
        for (Outlook outlook : forecast.outlooks()) {
            for (int year : years(forecast)) {
                assertThat(Arrays.stream(draws(outlook, year))
                                .filter(value -> !(value >= 0 && Double.isFinite(value)))
                                .findFirst())
                        .as("arrivals must be finite and not negative, for %s in %d", outlook.key(), year)
                        .isEmpty();
            }
        }
    }

    @Promise
    void quantilesRiseWithTheirLevel(
            @ForAll("contractPanels") ArrivalsPanel panel, @ForAll("contractHorizons") int horizon) {
        Forecast forecast = engine().forecast(panel, horizon);
        // Stored levels, and between them ones that are worked out on demand.
        List<Double> levels = Stream.concat(forecast.levels().stream(), Stream.of(0.001, 0.3, 0.7, 0.999))
                .sorted()
                .toList();
        for (Outlook outlook : outlooksOfEveryScenario(forecast)) {
            for (int year : years(forecast)) {
                assertThat(levels.stream().map(level -> outlook.quantile(year, level) + 0.0))
                        .as("the quantiles at %s must not fall, for %s in %d", levels, outlook.key(), year)
                        .isSorted();
            }
        }
    }

    @Promise
    void summariesAreThoseOfThePaths(
            @ForAll("contractPanels") ArrivalsPanel panel, @ForAll("contractHorizons") int horizon) {
        Forecast forecast = engine().forecast(panel, horizon);
        for (Outlook outlook : outlooksOfEveryScenario(forecast)) {
            SamplePaths paths = outlook.paths();
            for (int year : years(forecast)) {
                assertThat(outlook.mean(year))
                        .as("the stored mean must be that of the paths, for %s in %d", outlook.key(), year)
                        .isCloseTo(paths.mean(year), rounding(paths.mean(year)));
                for (double level : forecast.levels()) {
                    double ofPaths = paths.quantile(year, level);
                    assertThat(outlook.quantile(year, level))
                            .as(
                                    "the stored %s quantile must be that of the paths, for %s in %d",
                                    level, outlook.key(), year)
                            .isCloseTo(ofPaths, rounding(ofPaths));
                }
            }
        }
    }

    @Promise
    void totalsAreSumsOverPaths(
            @ForAll("contractPanels") ArrivalsPanel panel, @ForAll("contractHorizons") int horizon) {
        Forecast forecast = engine().forecast(panel, horizon);
        List<Outlook> totals = new ArrayList<>(List.of(forecast.total()));
        panel.destinations().forEach(name -> totals.add(forecast.destination(name)));
        panel.origins().forEach(name -> totals.add(forecast.origin(name)));
        for (Outlook total : totals) {
            Stream<Outlook> newcomers = panel.destinations().stream()
                    .filter(name -> total.key().origin().equals(SeriesKey.TOTAL)
                            && List.of(name, SeriesKey.TOTAL)
                                    .contains(total.key().destination()))
                    .map(forecast::newcomers);
            List<Outlook> members = Stream.concat(
                            total.history().stream().map(ArrivalsSeries::key).map(forecast::series), newcomers)
                    .toList();
            for (int year : years(forecast)) {
                assertSumOf(members, total, year);
            }
        }
    }

    @Promise
    void theSameQuestionGetsTheSameForecast(
            @ForAll("contractPanels") ArrivalsPanel panel, @ForAll("contractHorizons") int horizon) {
        ForecastEngine engine = engine();
        assertThat(figures(engine.forecast(panel, horizon)))
                .as("the same panel and horizon must give the same forecast again")
                .isEqualTo(figures(engine.forecast(panel, horizon)));
    }

    @Promise
    void threadsGetTheSameForecasts(
            @ForAll("contractPanels") ArrivalsPanel panel, @ForAll("contractPanels") ArrivalsPanel other)
            throws InterruptedException {
        ForecastEngine engine = engine();
        Race.assertSameAsAlone("forecast", thread -> figures(engine.forecast(thread == 0 ? panel : other, thread + 1)));
    }

    private static void assertSumOf(List<Outlook> members, Outlook total, int year) {
        List<double[]> parts =
                members.stream().map(member -> draws(member, year)).toList();
        double[] totals = draws(total, year);
        for (int draw = 0; draw < totals.length; draw++) {
            double sum = 0;
            for (double[] part : parts) {
                sum += part[draw];
            }
            assertThat(totals[draw])
                    .as("path %d of %s must be the sum of that path of its series, in %d", draw, total.key(), year)
                    .isCloseTo(sum, rounding(sum));
        }
    }

    /** Every stored figure, by outlook and year. */
    private static List<String> figures(Forecast forecast) {
        List<String> figures = new ArrayList<>();
        for (Outlook outlook : outlooksOfEveryScenario(forecast)) {
            for (int year : years(forecast)) {
                List<Double> quantiles = forecast.levels().stream()
                        .map(level -> outlook.quantile(year, level))
                        .toList();
                figures.add(outlook.key() + " in " + year + ": mean " + outlook.mean(year) + ", " + quantiles);
            }
        }
        return figures;
    }

    private static List<Outlook> outlooksOfEveryScenario(Forecast forecast) {
        return forecast.scenarioNames().stream()
                .flatMap(name -> forecast.scenario(name).outlooks().stream())
                .toList();
    }

    /** The paths of a mix hold those of every scenario. */
    private static double[] draws(Outlook outlook, int year) {
        SamplePaths paths = outlook.paths();
        return IntStream.range(0, paths.draws())
                .mapToDouble(draw -> paths.value(draw, year))
                .toArray();
    }

    private static int[] years(Forecast forecast) {
        return IntStream.rangeClosed(forecast.referenceYear() + 1, forecast.referenceYear() + forecast.horizon())
                .toArray();
    }

    private static Offset<Double> rounding(double value) {
        return within(1e-9 * (1 + Math.abs(value)));
    }
}
