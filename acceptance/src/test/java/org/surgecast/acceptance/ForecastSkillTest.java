package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.ScoreGroup;

/** The default method beats persistence on real panels, with intervals that hold. Few draws keep it quick. */
class ForecastSkillTest {
    @Test
    void usStates() {
        assertSkill(RealData.usStates(), 1.00, 0.93);
    }

    @Test
    void unhcr() {
        assertSkill(RealData.unhcr(), 0.98, 0.98);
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
        assertThat(result.score("default", ScoreGroup.TOTALS).coverage(0.9)).isBetween(0.82, 0.96);
    }
}
