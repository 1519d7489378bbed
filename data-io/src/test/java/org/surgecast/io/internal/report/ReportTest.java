package org.surgecast.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.internal.json.Json;
import org.surgecast.model.HazardRatio;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.survival.ProportionalHazards;

/** What can be checked without a browser. */
class ReportTest {
    @Test
    void theSameForecastGivesTheSameBytes() throws IOException {
        assertThat(page(Samples.withScenarios())).isEqualTo(page(Samples.withScenarios()));
    }

    @Test
    void namesAddNoMarkup() throws IOException {
        assertThat(page(Samples.hostile()).split("<"))
                .hasSameSizeAs(page(Samples.withScenarios()).split("<"));
    }

    @Test
    void aWaveTooYoungForASurvivalCurveIsReported() throws IOException {
        PanelBuilder builder = ArrivalsPanel.builder();
        Samples.add(builder, "East", "Aravia", 10, 10, 10, 10, 10, 50);
        ArrivalsPanel panel = builder.build();
        WaveModel model = WaveModel.fitter().withRule(WaveRule.of(0.5, 1)).fit(panel);
        assertThat(page(ForecastEngine.of(model).withDraws(10).forecast(panel, 1)))
                .contains("\"start\":2015,\"confirmed\":true");
    }

    @Test
    void thePolicyNamesTheChartLibrary() {
        assertThat(Page.CHARTS_HASH).isEqualTo(Page.hashOf(Page.resource("echarts/echarts.common.min.js")));
    }

    @Test
    void thePageCreditsItsChartLibrary() throws IOException {
        assertThat(page(Samples.constant(Samples.panel(), 1)))
                .contains("Apache ECharts\nCopyright", "Apache License", "Mike Bostock");
    }

    @Property(seed = "1", tries = 200)
    void anyTextSurvivesAsPlainAsciiWithoutAnAngleBracket(
            @ForAll @Chars({'<', '/', '!', '"', '\\', '\n', '\0', 'é', '\u2028', '\ud800', 'a'}) String text)
            throws IOException {
        String json = json(Map.of("name", text));
        assertThat(json).matches("[ -;=-~]*");
        assertThat(Json.parse(json).get("name").text()).isEqualTo(text);
    }

    @Test
    void unknownNumbersAreNull() throws IOException {
        assertThat(json(Map.of("counts", new double[] {0, Double.NaN, 2.5, 1e12})))
                .isEqualTo("{\"counts\":[0,null,2.5,1.0E12]}");
    }

    @Test
    void theFanUsesOnlyStoredLevels() {
        assertThat(Fan.of(List.of(0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975))
                        .levels())
                .containsExactly(0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95);
        assertThat(Fan.of(List.of(0.01, 0.3, 0.99)).bands()).containsExactly(new Fan.Band(0.01, 0.99));
        assertThat(Fan.of(List.of(0.2, 0.6, 0.9)).bands()).containsExactly(new Fan.Band(0.2, 0.9));
        assertThat(Fan.of(List.of(0.9)).levels()).isEmpty();
    }

    @Test
    void hazardRatiosOfLogarithmsAreForADoubling() {
        ProportionalHazards model = ProportionalHazards.builder()
                .term("log_intensity", -1)
                .category("region", "Africa")
                .term("region=Asia", Math.log(3))
                .standardErrors(1 / 1.959964, 0)
                .baselineHazard(new double[] {1}, new double[] {1})
                .build();
        List<HazardRatio> rows = WaveModel.fitter()
                .withMethod(Method.PLAIN)
                .withSurvival(model)
                .fit(SimulatedPanels.demo())
                .hazardRatios();
        assertThat(rows.get(0).ratio()).isCloseTo(0.5, within(1e-9));
        assertThat(rows.get(0).lower95().orElseThrow()).isCloseTo(0.25, within(1e-6));
        assertThat(rows.get(0).upper95().orElseThrow()).isCloseTo(1, within(1e-6));
        assertThat(rows.get(1).ratio()).isCloseTo(3, within(1e-9));
        assertThat(rows.get(1).change()).isEqualTo("Region of origin: Asia, not Africa");
        assertThat(rows.get(1).lower95()).isEmpty();
    }

    private static String page(Forecast forecast) throws IOException {
        StringWriter out = new StringWriter();
        ForecastPage.write(forecast, out);
        return out.toString();
    }

    private static String json(Map<String, Object> data) throws IOException {
        StringWriter out = new StringWriter();
        PageData.write(data, out);
        return out.toString();
    }
}
