package org.surgecast.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

class SensitivityTest {
    private static final ArrivalsPanel DEMO = SimulatedPanels.demo();

    @Test
    void eachRuleFindsItsOwnWaves() {
        PanelBuilder panel = ArrivalsPanel.builder();
        double[] counts = {10, 10, 10, 10, 10, 10, 14, 10, 16, 16, 16, 10};
        for (int i = 0; i < counts.length; i++) {
            panel.add("A", "X", 2000 + i, counts[i]);
        }

        List<RuleOutcome> outcomes = Sensitivity.of(WaveModel.fitter(), engine -> engine.withDraws(50))
                .withMinRuns(1, 2)
                .run(panel.build());

        assertThat(outcomes)
                .extracting(RuleOutcome::threshold, RuleOutcome::minRun, RuleOutcome::waves)
                .containsExactly(
                        tuple(0.3, 1, 2),
                        tuple(0.3, 2, 1),
                        tuple(0.5, 1, 1),
                        tuple(0.5, 2, 1),
                        tuple(1.0, 1, 0),
                        tuple(1.0, 2, 0));
        assertThat(outcomes.get(3).medianDuration()).hasValue(3);
        assertThat(outcomes.get(5).medianDuration()).isEmpty();
    }

    @Test
    void sourcesThatAreAbsentAddNothing() {
        MonteCarloEngine engine = ForecastEngine.of(
                        WaveModel.fitter().withSurvival((time, x) -> time / 3).fit(DEMO))
                .withDraws(300);

        List<UncertaintyShare> all =
                UncertaintyShare.job(engine, DEMO, 3, Forecast::total).run();
        Map<String, Double> shares =
                all.stream().collect(Collectors.toMap(UncertaintyShare::source, UncertaintyShare::share));

        assertThat(all)
                .allMatch(share ->
                        share.year() == 2027 && share.key().destination().equals("Total"));
        assertThat(shares)
                .containsEntry("coefficients", 0.0)
                .containsEntry("frailty", 0.0)
                .containsEntry("scenarios", 0.0);
        assertThat(shares.get("new_waves")).isPositive();
    }

    @Test
    void hazardIsCheckedOnHeldOutGroupsOrSaysWhyNot() {
        DurationChecks alone = DurationChecks.of(
                WaveModel.fitter(), DEMO.filter(key -> key.destination().equals("Ashford")));

        assertThat(alone.notes()).anyMatch(note -> note.contains("by destination"));
        assertThat(alone.checks()).allMatch(check -> check.heldOut().equals("origin"));
        assertThat(DurationChecks.of(WaveModel.fitter(), DEMO).checks())
                .hasSize(4)
                .allMatch(check -> check.concordance().orElseThrow() > 0.5 && check.brierScore() < 0.25);
    }
}
