package org.surgecast.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

class InWaveGroupTest {
    /** After six years at 10, a count is high from 15. */
    @ParameterizedTest
    @CsvSource({"40, 40, true", "15, 15, true", "14, 40, false", "40, 14, false", "14, 14, false"})
    void aSeriesIsInAWaveOnlyIfBothItsLastCountsAreHigh(double lastButOne, double last, boolean inWave) {
        double[] counts = {10, 10, 10, 10, 10, 10, lastButOne, last, 30};
        PanelBuilder panel = ArrivalsPanel.builder();
        for (int year = 0; year < counts.length; year++) {
            panel.add("A", "X", 2000 + year, counts[year]);
        }

        BacktestResult result = Backtest.ofPersistence()
                .withHorizon(1)
                .withFirstReferenceYear(2007)
                .run(panel.build());

        assertThat(result.score(Backtest.PERSISTENCE, ScoreGroup.ALL).cases()).isEqualTo(1);
        assertThat(result.scores().stream().anyMatch(score -> score.group() == ScoreGroup.IN_WAVE))
                .isEqualTo(inWave);
    }
}
