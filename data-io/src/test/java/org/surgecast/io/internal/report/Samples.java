package org.surgecast.io.internal.report;

import java.util.Arrays;
import java.util.List;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.SamplePaths;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.Multiplier;
import org.surgecast.scenario.Scenario;

/** Small made-up forecasts to report on. */
final class Samples {
    static final List<String> HOSTILE_NAMES = List.of(
            "</script>",
            "<!--<script>",
            "<img src=x onerror=\"document.title='run'\">",
            "__proto__",
            "{a|b} {c} {{title}}",
            "=1+1",
            "$& \\ &amp; \u2028 Côte d’Ivoire");

    private Samples() {}

    /** Over 2010–2019 with a baseline of 10: waves of 2 and 3 years that ended, one of 4 that runs, and a gap. */
    static ArrivalsPanel panel() {
        PanelBuilder builder = ArrivalsPanel.builder().yearBasis(YearBasis.FISCAL);
        add(builder, "East", "Aravia", 10, 10, 10, 40, 50, 10, Double.NaN, 10, 10, 10);
        add(builder, "East", "Belmora", 10, 10, 10, 10, 10, 10, 30, 60, 90, 80);
        add(builder, "West", "Aravia", 10, 10, 10, 20, 30, 20, 10, 10, 10, 10);
        return builder.build();
    }

    static MonteCarloEngine engine(ArrivalsPanel panel) {
        WaveRule rule = WaveRule.defaults().withBaseline(Baseline.fixedWindow(2010, 2012));
        return ForecastEngine.of(WaveModel.fitter().withRule(rule).fit(panel)).withDraws(200);
    }

    static Forecast withScenarios() {
        Scenario crisis = Scenario.named("crisis").waveSize(Multiplier.of(5)).build();
        return engine(panel())
                .withScenarios(Scenario.named("calm").build(), crisis)
                .forecast(panel(), 3);
    }

    /** Every hostile name as a destination, an origin and a scenario. */
    static Forecast hostile() {
        PanelBuilder builder = ArrivalsPanel.builder();
        for (String destination : HOSTILE_NAMES) {
            HOSTILE_NAMES.forEach(origin -> add(builder, destination, origin, 10, 10, 10, 10, 40, 50));
        }
        ArrivalsPanel panel = builder.build();
        List<Scenario> scenarios =
                HOSTILE_NAMES.stream().map(name -> Scenario.named(name).build()).toList();
        return engine(panel).withScenarios(scenarios).forecast(panel, 2);
    }

    /** A forecast without a model: every series has 7 arrivals in each year. */
    static Forecast constant(ArrivalsPanel panel, int horizon) {
        double[] path = new double[horizon];
        Arrays.fill(path, 7);
        return Forecast.of(panel, series -> SamplePaths.of(panel.lastYear() + 1, path));
    }

    static void add(PanelBuilder builder, String destination, String origin, double... counts) {
        for (int i = 0; i < counts.length; i++) {
            if (Double.isNaN(counts[i])) {
                builder.addUnknown(destination, origin, 2010 + i);
            } else {
                builder.add(destination, origin, 2010 + i, counts[i]);
            }
        }
    }
}
