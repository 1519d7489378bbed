package org.surgecast.survival.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.NONE;
import static org.surgecast.survival.Fixtures.assertMatchesR;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.TailRule;

class KaplanMeierTest {
    private static final KaplanMeier CURVE = KaplanMeier.fit(EIGHT);

    @Test
    void isAStepFunctionWithinFollowUp() {
        assertThat(Arrays.stream(values(0.5, 1, 2, 2.5, 3, 4.5, 5))
                        .map(CURVE::survival)
                        .toArray())
                .containsExactly(values(1, 0.75, 0.625, 0.625, 0.3125, 0.15625, 0.15625), within(1e-15));
        assertThat(CURVE.conditionalSurvival(3, 1, NONE)).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void aTailRuleAnswersAfterFollowUp() {
        assertThat(CURVE.isExtrapolated(5, NONE)).isFalse();
        assertThat(CURVE.isExtrapolated(6, NONE)).isTrue();
        assertThat(CURVE.survival(9)).isCloseTo(Math.pow(0.15625, 9 / 5.0), within(1e-15));
        double goesOn = Math.pow(0.15625, 1 / 5.0);
        assertThat(CURVE.expectedRemaining(6, NONE)).isCloseTo(goesOn / (1 - goesOn), within(1e-12));
        assertThat(CURVE.withTail(TailRule.constantHazard(Math.log(2))).survival(7))
                .isCloseTo(0.15625 / 4, within(1e-15));
        KaplanMeier ending = CURVE.withTail(TailRule.immediateEnd());
        assertThat(ending.remainingMass(6, NONE)).containsExactly(1);
        assertRefused(() -> ending.endProbability(7, NONE), "no chance of reaching age 7");
        assertRefused(() -> TailRule.constantHazard(0), "above 0");
    }

    @Test
    void aCurveWithoutEventsIsNotImmortal() {
        KaplanMeier curve = KaplanMeier.fit(rows("00", 1, 2));
        assertThat(curve.survival(2)).isEqualTo(1);
        assertRefused(() -> curve.survival(3), "no events", "tail rule");
    }

    @Test
    void anEntrantIsNotAtRiskAtItsEntry() {
        KaplanMeier curve = KaplanMeier.fit(eventsAtOneTo(3).withEntry(values(0, 0, 1)));
        assertThat(Arrays.stream(values(1, 2, 3, 4)).map(curve::survival).toArray())
                .containsExactly(values(0.5, 0.25, 0, 0), within(1e-15));
    }

    @Test
    void timesThatDifferByRoundingAreTied() {
        assertThat(KaplanMeier.fit(rows("10", 0.1 + 0.2, 0.3)).survival(0.3)).isCloseTo(0.5, within(1e-15));
        assertThat(KaplanMeier.fit(rows("10", 1e-12, 2e-12)).survival(1e-12)).isCloseTo(0.5, within(1e-15));
        assertRefused(() -> KaplanMeier.fit(rows("1", 0.1 + 0.2).withEntry(values(0.3))), "row 1", "no length");
    }

    @Test
    void theMedianIsMidwayWhereTheCurveRestsAtOneHalf() {
        assertThat(KaplanMeier.fit(eventsAtOneTo(4)).median()).hasValue(2.5);
        assertThat(KaplanMeier.fit(eventsAtOneTo(24)).median()).hasValue(12.5);
        assertMatchesR(
                "rests.median",
                KaplanMeier.fit(rows("1100", 1, 2, 3, 4)).median().orElseThrow());
    }

    @Test
    void theMedianMayNotBeReached() {
        KaplanMeier curve = KaplanMeier.fit(rows("1000", 1, 2, 3, 4));
        assertThat(curve.median()).isEmpty();
        assertThat(curve.toString()).contains("not reached");
    }

    @Test
    void strataAreNotPooledSilently() {
        SurvivalData data = EIGHT.withStrata("site", "AAAABBBB".split(""));
        assertRefused(() -> KaplanMeier.fit(data), "'site'");
        assertThat(KaplanMeier.fit(data.filter(row -> row >= 4)).survival(4)).isCloseTo(0.25, within(1e-15));
    }

    @Test
    void greenwoodIsBinomialWithoutCensoring() {
        assertThat(KaplanMeier.fit(eventsAtOneTo(10)).survivalEstimate(3).standardError())
                .isCloseTo(Math.sqrt(0.7 * 0.3 / 10), within(1e-15));
    }

    @Test
    void theBandIsDefinedAtOneAndAtZero() {
        KaplanMeier curve = KaplanMeier.fit(rows("011", 1, 2, 3));
        assertBand(curve.survivalEstimate(2), 0.5, 0.0059831, 0.9104101); // From R.
        assertBand(curve.survivalEstimate(1), 1, Math.cbrt(0.025), 1);
        assertBand(curve.survivalEstimate(1.5), 1, Math.sqrt(0.025), 1);
        assertBand(curve.survivalEstimate(9), 0, 0, 0.9104101 * 0.975);
        assertThat(curve.survivalEstimate(3).standardError()).isZero();
        assertBand(KaplanMeier.fit(rows("11", 1, 1)).withConfidence(0.5).survivalEstimate(1), 0, 0, 0.5);
    }

    @Test
    void lateEntrantsDoNotNarrowTheBandBeforeTheFirstEvent() {
        assertBand(KaplanMeier.fit(rows("00", 3, 3).withEntry(values(0, 2))).survivalEstimate(3), 1, 0.025, 1);
    }

    @Test
    void staysAtZeroWhenRowsEnterAfterAllHaveEnded() {
        KaplanMeier curve = KaplanMeier.fit(rows("110", 1, 3, 4).withEntry(values(0, 2, 2)));
        assertBand(curve.survivalEstimate(3), 0, 0, 0.975);
        assertThat(curve.restrictedMean(4).value()).isEqualTo(1);
    }

    @Test
    void theRestrictedMeanWithoutCensoringIsTheSampleMean() {
        Estimate mean = KaplanMeier.fit(eventsAtOneTo(4)).restrictedMean(9);
        double error = Math.sqrt(1.25 / 4);
        assertThat(mean.standardError()).isCloseTo(error, within(1e-14));
        assertBand(mean, 2.5, 2.5 - 1.959964 * error, 2.5 + 1.959964 * error);
        assertBand(CURVE.restrictedMean(0.5), 0.5, 0.5, 0.5);
    }

    @Test
    void aQuantileSaysWhichLimitsAreNotReached() {
        assertThat(KaplanMeier.fit(rows("1000", 1, 2, 3, 4)).quantile(0.5))
                .hasToString("not reached (1 to not reached)");
        assertThat(CURVE.quantile(1e-12).value()).hasValue(1);
    }

    @Test
    void refusesErrorsBeyondTheDataAndBadLevels() {
        assertRefused(() -> CURVE.survivalEstimate(6), "follow-up ends at time 5", "time 6");
        assertRefused(() -> CURVE.restrictedMean(6), "follow-up ends at time 5");
        assertRefused(() -> CURVE.survivalEstimate(Double.NaN), "time");
        assertRefused(() -> CURVE.withConfidence(95), "confidence level");
        assertRefused(() -> CURVE.quantile(1), "level");
    }

    private static void assertBand(Estimate estimate, double... expected) {
        assertThat(values(estimate.value(), estimate.lower(), estimate.upper()))
                .containsExactly(expected, within(5e-8));
    }

    @Test
    void itsLifeTablePrintsTheCounts() {
        assertThat(KaplanMeier.fit(rows("1101", 1, 1, 2, 3)).table().toString().lines())
                .containsExactly("time  at risk  events", "1           4       2", "3           1       1");
        assertThat(KaplanMeier.fit(eventsAtOneTo(32)).table().toString()).endsWith("\nand 2 more");
    }
}
