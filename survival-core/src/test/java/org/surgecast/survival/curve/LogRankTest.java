package org.surgecast.survival.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import org.junit.jupiter.api.Test;
import org.surgecast.survival.ChiSquaredTest;
import org.surgecast.survival.SurvivalData;

class LogRankTest {
    private static final String[] POSITIVE_X = "ynyyynyn".split("");

    @Test
    void isOneCall() {
        LogRank test = LogRank.test(EIGHT, POSITIVE_X);
        assertThat(test.chiSquared().statistic()).isCloseTo(0.2818406, within(5e-8)); // From R.
        assertThat(test.chiSquared().degreesOfFreedom()).isEqualTo(1);
        assertThat(test.observed("y")).isEqualTo(4);
        assertThat(test.expected("y")).isCloseTo(2 * 5 / 8.0 + 4 / 6.0 + 2 * 2 / 4.0 + 1 / 2.0, within(1e-14));
        assertThat(test.toString()).contains("observed", "3.42", "0.28 on 1 df");
    }

    @Test
    void groupsThatNeverMeetAddNoDegreeOfFreedom() {
        // Two separate contests of one row against one, each with (1/2)² / (1/4), and a row that is never at risk.
        SurvivalData data = rows("11110", 1, 2, 4, 5, 0.5).withEntry(values(0, 0, 3, 3, 0));
        ChiSquaredTest test = LogRank.test(data, "acbde".split("")).chiSquared();
        assertThat(test.statistic()).isCloseTo(2, within(1e-14));
        assertThat(test.degreesOfFreedom()).isEqualTo(2);
    }

    @Test
    void refusesWhatCannotBeTested() {
        assertRefused(() -> LogRank.test(EIGHT, "aaaaaaaa".split("")), "two groups", "[a]");
        assertRefused(() -> LogRank.test(EIGHT.withStrata("x", POSITIVE_X), POSITIVE_X), "two groups");
        assertRefused(() -> LogRank.test(rows("00", 1, 2), "ab".split("")), "two groups");
        assertRefused(() -> LogRank.test(EIGHT, "ab".split("")), "'group' has 2 rows");
        assertRefused(
                () -> LogRank.test(eventsAtOneTo(2).withWeights(values(1, 0.5)), "ab".split("")), "'weight' in row 2");
        assertRefused(() -> LogRank.test(EIGHT, POSITIVE_X).observed("z"), "z");
    }
}
