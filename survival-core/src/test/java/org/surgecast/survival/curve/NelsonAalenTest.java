package org.surgecast.survival.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.assertRefused;

import org.junit.jupiter.api.Test;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.TailRule;

class NelsonAalenTest {
    private static final NelsonAalen CURVE = NelsonAalen.fit(EIGHT);

    @Test
    void sumsTheSharesThatEnd() {
        Estimate hazard = CURVE.hazardEstimate(3.5);
        assertThat(hazard.value()).isCloseTo(2 / 8.0 + 1 / 6.0 + 2 / 4.0, within(1e-15));
        assertThat(hazard.standardError()).isCloseTo(Math.sqrt(2 / 64.0 + 1 / 36.0 + 2 / 16.0), within(1e-15));
    }

    @Test
    void hasAnUpperLimitBeforeTheFirstEvent() {
        assertThat(CURVE.hazardEstimate(0.5).upper()).isCloseTo(Math.log(40) / 8, within(1e-14));
    }

    @Test
    void onlyATailRuleAnswersAfterFollowUp() {
        assertThat(CURVE.isExtrapolated(7, Covariates.none())).isTrue();
        assertThat(CURVE.withTail(TailRule.constantHazard(1)).cumulativeHazard(7))
                .isCloseTo(17 / 12.0 + 2, within(1e-15));
        assertRefused(() -> CURVE.hazardEstimate(7), "follow-up ends at time 5");
    }
}
