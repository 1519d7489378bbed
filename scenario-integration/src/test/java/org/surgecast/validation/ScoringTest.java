package org.surgecast.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ScoringTest {
    @Test
    void weightedIntervalScoreIsTwiceTheMeanPinballLoss() {
        assertThat(Scoring.weightedIntervalScore(new double[] {0.25, 0.5, 0.75}, new double[] {8, 10, 14}, 16))
                .isCloseTo(13.0 / 3, within(1e-12));
    }

    @Test
    void levelsPairWithinRounding() {
        assertThat(Scoring.weightedIntervalScore(new double[] {(1 - 0.9) / 2, 0.95}, new double[] {0, 20}, 10))
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void unpairedLevelsAndCrossedQuantilesAreRefused() {
        assertThatThrownBy(() -> Scoring.weightedIntervalScore(
                        new double[] {0.1, 0.25, 0.5, 0.75}, new double[] {7, 8, 10, 14}, 16))
                .hasMessageContaining("0.1 has no partner");
        assertThatThrownBy(() -> Scoring.weightedIntervalScore(new double[] {0.25, 0.75}, new double[] {9, 8}, 16))
                .hasMessageContaining("must not fall");
    }

    @Test
    void crpsEstimatorsDifferForFewDraws() {
        assertThat(Scoring.empiricalCrps(new double[] {4, 0, 2}, 1)).isCloseTo(7.0 / 9, within(1e-12));
        assertThat(Scoring.fairCrps(new double[] {4, 0, 2}, 1)).isCloseTo(1.0 / 3, within(1e-12));
        assertThatThrownBy(() -> Scoring.fairCrps(new double[] {4}, 1)).hasMessageContaining("draws");
    }
}
