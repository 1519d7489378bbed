package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

class SmallPanelsTest {
    @Test
    void aSteadySeriesStaysWhereItIs() {
        PanelBuilder builder = ArrivalsPanel.builder();
        IntStream.range(2005, 2025).forEach(year -> builder.add("A", "Syria", year, 100_000));
        Outlook total = forecast(builder.build()).total();

        IntStream.rangeClosed(2025, 2029)
                .forEach(year -> assertThat(total.median(year)).isCloseTo(100_000, within(5000.0)));
    }

    /** Each year a new origin sends 100 people, once. So k years ahead, 100 come from origins not yet seen. */
    @Test
    void totalsHoldOriginsThatAreStillToAppear() {
        PanelBuilder builder = ArrivalsPanel.builder();
        IntStream.range(2005, 2025)
                .forEach(year -> builder.add("A", "Usual", year, 1000).add("A", "New in " + year, year, 100));
        Forecast forecast = forecast(builder.build());

        assertThat(forecast.newcomers("A").median(2027)).isEqualTo(100);
        assertThat(forecast.total().mean(2027))
                .isCloseTo(
                        100
                                + forecast.panel().series().stream()
                                        .mapToDouble(series ->
                                                forecast.series(series.key()).mean(2027))
                                        .sum(),
                        within(1e-6));
    }

    @Test
    void aSmallPlacesNewcomersAreNotBlownUpForALargeOne() {
        PanelBuilder builder = ArrivalsPanel.builder();
        IntStream.range(2005, 2025)
                .forEach(year -> builder.add("Large", "One", year, 50_000)
                        .add("Large", "Other", year, 50_000)
                        .add("Small", "New in " + year, year, 10));

        assertThat(forecast(builder.build()).newcomers("Large").quantile(2025, 0.975))
                .isLessThanOrEqualTo(20);
    }

    private static Forecast forecast(ArrivalsPanel panel) {
        return ForecastEngine.of(WaveModel.fitter().fit(panel)).forecast(panel, 5);
    }
}
