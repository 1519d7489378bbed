package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;
import org.surgecast.scenario.Scenario;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.ScoreGroup;
import org.surgecast.validation.Scoring;

/** The default method beats persistence on real panels, with intervals that hold. Few draws keep it quick. */
class ForecastSkillCheck {
    @Test
    void usStates() {
        assertSkill(RealData.usStates(), 1.00, 0.93);
    }

    @Test
    void unhcr() {
        assertSkill(RealData.unhcr(), 0.98, 0.98);
    }

    /** One year ahead from 2009 to 2016, with the true national total as the plan. It prints the manual's figures. */
    @Test
    void aKnownNationalTotalSharpensTheStates() {
        ArrivalsPanel whole = RealData.usStates();
        ArrivalsPanel states = whole.sumBy(key -> new SeriesKey(key.destination(), "All"));
        double[] levels = {0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95};
        Map<String, Double> scores = new HashMap<>();
        List<Boolean> held = new ArrayList<>();
        for (int year : IntStream.rangeClosed(2010, 2017).toArray()) {
            ArrivalsPanel cut = whole.upTo(year - 1);
            double nation = states.series().stream()
                    .mapToDouble(state -> state.count(year))
                    .sum();
            Forecast forecast = ForecastEngine.of(WaveModel.fitter().fit(cut))
                    .withDraws(500)
                    .withScenarios(
                            Scenario.named("free").build(),
                            Scenario.named("plan")
                                    .plannedTotal(nation, year, year)
                                    .build())
                    .forecast(cut, 1);
            for (String state : cut.destinations()) {
                double outcome = states.series(new SeriesKey(state, "All")).count(year);
                Outlook total = forecast.destination(state);
                for (String name : List.of("free", "plan")) {
                    double[] quantiles = Arrays.stream(levels)
                            .map(level -> total.scenario(name).quantile(year, level))
                            .toArray();
                    scores.merge(name, Scoring.weightedIntervalScore(levels, quantiles, outcome), Double::sum);
                }
                held.add(total.scenario("plan").quantile(year, 0.05) <= outcome
                        && outcome <= total.scenario("plan").quantile(year, 0.95));
            }
        }
        double ratio = scores.get("plan") / scores.get("free");
        double cover = (double) Collections.frequency(held, true) / held.size();
        System.out.printf(Locale.ROOT, "With the plan: WIS %.3f of that without, 90%% cover %.3f%n", ratio, cover);

        assertThat(ratio).isLessThan(0.45);
        assertThat(cover).isBetween(0.86, 0.96);
    }

    private static void assertSkill(ArrivalsPanel panel, double mostWis, double mostLogWis) {
        BacktestResult result = Backtest.ofPersistence()
                .with("default", WaveModel.fitter(), engine -> engine.withDraws(400))
                .withFirstReferenceYear(2009)
                .run(panel);

        assertThat(result.score("default", ScoreGroup.ALL).relativeWis().orElseThrow())
                .isLessThan(mostWis);
        assertThat(result.score("default", ScoreGroup.ALL).relativeLogWis().orElseThrow())
                .isLessThan(mostLogWis);
        assertThat(result.score("default", ScoreGroup.IN_WAVE).relativeLogWis().orElseThrow())
                .isLessThan(1);
        assertThat(result.score("default", ScoreGroup.LARGE).coverage(0.9)).isBetween(0.86, 0.94);
        assertThat(result.score("default", ScoreGroup.LARGE).coverage(0.5)).isBetween(0.44, 0.56);
        assertThat(result.score("default", ScoreGroup.TOTALS).coverage(0.9)).isBetween(0.86, 0.94);
    }
}
