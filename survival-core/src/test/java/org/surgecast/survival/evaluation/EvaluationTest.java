package org.surgecast.survival.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import org.junit.jupiter.api.Test;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.curve.KaplanMeier;

class EvaluationTest {
    /** Each year, the share p of spells ends. */
    private static final SurvivalModel YEARLY = (time, x) -> -time * Math.log1p(-x.number("p"));

    private static final SurvivalModel ONE_IN_FIVE = (time, x) -> -time * Math.log(0.8);

    @Test
    void yearlyRowsAreScoredOnTheirOwnYear() {
        SurvivalData data =
                rows("0011", 1, 2, 3, 1).withEntry(values(0, 1, 2, 0)).withNumeric("p", values(0.1, 0.2, 0.6, 0.3));
        Evaluation evaluation = Evaluation.of(YEARLY, data);

        assertThat(evaluation.brierScore(1)).isCloseTo((0.01 + 0.04 + 0.16 + 0.49) / 4, within(1e-15));
        assertThat(evaluation.filter(row -> row == 2).brierScore(1)).isCloseTo(0.16, within(1e-15));
        assertThat(evaluation.concordance().pairs()).isEqualTo(1);
        assertThat(evaluation.calibration(1, 2).bins())
                .extracting(CalibrationTable.Bin::observed)
                .containsExactly(0.0, 1.0);
        assertRefused(() -> evaluation.filter(row -> row < 3).brierScore(2), "no row is followed", "horizon of 2");
        assertRefused(() -> evaluation.calibration(2, 2), "mean prediction 0.275", "horizon of 2");
    }

    @Test
    void aCensoredRowPassesItsWeightToThoseThatOutlastIt() {
        // Weights 1, 0, 3/2 and 3/2, and a predicted chance of 0.488.
        assertThat(Evaluation.of(ONE_IN_FIVE, rows("1010", 1, 1, 2, 3)).brierScore(3))
                .isCloseTo((2.5 * 0.512 * 0.512 + 1.5 * 0.488 * 0.488) / 4, within(1e-15));
    }

    @Test
    void aLengthWithinRoundingOfTheHorizonIsTheHorizon() {
        SurvivalData data = rows("01", 2.3, 2.2).withEntry(values(1.3, 1.2));
        assertThat(Evaluation.of(ONE_IN_FIVE, data).brierScore(1)).isCloseTo((0.04 + 0.64) / 2, within(1e-14));
    }

    @Test
    void predictionsTakeOffsetsAndEventsAtTimeZero() {
        SurvivalData doubled = rows("1", 1).withOffset(values(Math.log(2)));
        assertThat(Predictions.of(ONE_IN_FIVE, doubled).endProbability(0, 1)).isCloseTo(0.36, within(1e-15));
        SurvivalData atZero = rows("10", 0, 1);
        assertThat(Predictions.of(KaplanMeier.fit(atZero), atZero).endProbability(1, 1))
                .isCloseTo(0.5, within(1e-15));
    }

    @Test
    void aRowThatTheModelRuledOutCountsAgainstIt() {
        SurvivalData older = rows("0", 4).withEntry(values(3));
        assertThat(Evaluation.of(KaplanMeier.fit(eventsAtOneTo(2)), older).brierScore(1))
                .isEqualTo(1);
    }

    @Test
    void equalPredictionsShareABin() {
        CalibrationTable table = Evaluation.of(ONE_IN_FIVE, EIGHT).calibration(2, 10);
        assertThat(table.bins()).hasSize(1);
        assertThat(table.toString()).contains("8      0.360     0.375");
    }

    @Test
    void refusesBadModelsAndSettings() {
        SurvivalData data = rows("10", 2, 2).withEntry(values(0, 1));
        assertRefused(() -> Evaluation.of((time, x) -> Double.NaN, data).brierScore(1), "row 1", "NaN");
        assertRefused(() -> Evaluation.of((time, x) -> 9 - time, data).concordance(), "must not fall");
        assertRefused(() -> Evaluation.of(YEARLY, data).filter(row -> row == 1).brierScore(1), "row 2", "'p'");
        assertRefused(() -> Evaluation.of(ONE_IN_FIVE, data).brierScore(0), "horizon");
        assertRefused(() -> Evaluation.of(ONE_IN_FIVE, data).calibration(1, 0), "bins");
        assertRefused(() -> Predictions.of(ONE_IN_FIVE, data).endProbability(1, 0.5), "before 'entry' in row 2");
    }
}
