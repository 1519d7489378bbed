package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.internal.json.Json;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;
import org.surgecast.panel.internal.PanelJson;

class MonthPanelsTest {
    private static final int DRAWS = 5;

    @Provide
    Arbitrary<ArrivalsPanel> panels() {
        return Generators.panels().withYears(1, 6).byMonth();
    }

    @Property(seed = "1", tries = 150)
    void onEveryPathTheMonthsSumToTheirYear(@ForAll("panels") ArrivalsPanel panel) {
        Forecast forecast = ForecastEngine.of(WaveModel.fitter().fit(panel))
                .withDraws(DRAWS)
                .withMonths(48)
                .forecast(panel, 3);
        Periods periods = panel.periods().orElseThrow();
        int first = periods.indexOf(forecast.months().get(0));

        for (Outlook outlook : forecast.outlooks()) {
            SamplePaths months = outlook.pathsFrom(periods.start(first));
            SamplePaths years = outlook.pathsFrom(forecast.firstYear());
            for (int draw = 0; draw < DRAWS; draw++) {
                double[] path = months.path(draw);
                assertThat(Arrays.stream(path).min().orElseThrow()).isNotNegative();
                for (int year = years.firstYear(); year <= years.lastYear(); year++) {
                    double sum = 0;
                    for (int month = periods.firstOf(year); month < periods.firstOf(year + 1); month++) {
                        double known = known(outlook, month);
                        sum += month < first ? known : path[month - first];
                        assertThat(month < first || Double.isNaN(known) || path[month - first] == known)
                                .isTrue();
                    }
                    assertThat(years.value(draw, year)).isCloseTo(sum, within(1e-6));
                }
            }
        }
    }

    @Property(seed = "2", tries = 100)
    void aPanelReachesAnotherMachineWithItsMonths(@ForAll("panels") ArrivalsPanel panel) {
        ArrivalsPanel sent = PanelJson.readWhole(Json.parse(Json.write(PanelJson.writeWhole(panel))));

        assertThat(sent).isEqualTo(panel);
        assertThat(sent.periods()).isEqualTo(panel.periods());
        panel.series()
                .forEach(series -> assertThat(
                                Arrays.equals(sent.series(series.key()).byPeriod(), series.byPeriod()))
                        .isTrue());
    }

    private static double known(Outlook outlook, int month) {
        return outlook.history().stream()
                .map(ArrivalsSeries::byPeriod)
                .mapToDouble(counts -> month < counts.length ? counts[month] : Double.NaN)
                .sum();
    }
}
