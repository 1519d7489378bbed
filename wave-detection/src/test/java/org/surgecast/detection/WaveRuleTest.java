package org.surgecast.detection;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.detection.Fixtures.KEY;
import static org.surgecast.detection.Fixtures.assertRefused;
import static org.surgecast.detection.Fixtures.panel;
import static org.surgecast.detection.WaveStatus.ACTIVE;
import static org.surgecast.detection.WaveStatus.CANDIDATE;
import static org.surgecast.detection.WaveStatus.ENDED;

import java.math.BigDecimal;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WaveRuleTest {
    private static final WaveRule RULE = WaveRule.defaults().withBaseline(Baseline.supplied(Map.of(KEY, 10.0)));

    @Test
    void findsRunsAtOrAboveTheThreshold() {
        assertThat(RULE.detect(panel(15, 30, 14, 99, 0, 20)))
                .containsExactly(Wave.of(KEY, 2000, ENDED, 10, 15, 30), Wave.of(KEY, 2005, CANDIDATE, 10, 20));
    }

    @Test
    void toleratesGapsOnlyAfterTheMinimumRun() {
        assertThat(RULE.withGapTolerance(1).detect(panel(20, 0, 20, 20, 5, 20, 5)))
                .containsExactly(
                        Wave.of(KEY, 2002, ACTIVE, 10, 20, 20, 5, 20, 5).withEndYear(2005));
    }

    @Test
    void waitsForTheMinimumPeak() {
        WaveRule rule = RULE.withMinPeak(50);

        assertThat(rule.detect(panel(20, 20))).extracting(Wave::status).containsExactly(CANDIDATE);
        assertThat(rule.detect(panel(20, 20, 50))).extracting(Wave::status).containsExactly(ACTIVE);
        assertThat(rule.detect(panel(20, 20, 0))).isEmpty();
    }

    @Test
    void passesOverOneUnknownYear() {
        assertThat(RULE.detect(panel(20, 20, NaN, 20, 0)))
                .containsExactly(Wave.of(KEY, 2000, ENDED, 10, 20, 20, NaN, 20));
        assertThat(RULE.detect(panel(20, NaN))).containsExactly(Wave.of(KEY, 2000, CANDIDATE, 10, 20, NaN));
    }

    @Test
    void censorsAWaveWhoseEndUnknownYearsHide() {
        Wave censored = Wave.of(KEY, 2000, ENDED, 10, 20, 20).asCensored();

        assertThat(RULE.detect(panel(20, 20, NaN, 0))).containsExactly(censored);
        assertThat(RULE.detect(panel(20, 20, NaN, NaN))).containsExactly(censored);
        assertThat(RULE.detect(panel(20, 20, 0, NaN)).get(0).isCensored()).isFalse();
    }

    @Test
    void freezesAMovingBaselineWhileAWaveRuns() {
        assertThat(RULE.withBaseline(Baseline.trailing(1)).detect(panel(10, 20, 20, 20)))
                .containsExactly(Wave.of(KEY, 2001, ACTIVE, 10, 20, 20, 20));
    }

    @Property(seed = "55", tries = 1000)
    void levelIsTheExactDecimalProduct(
            @ForAll @IntRange(min = 1, max = 500) int percent, @ForAll @IntRange(min = 2, max = 2_000_000) int halves) {
        double exact = BigDecimal.valueOf((100L + percent) * halves * 5, 3).doubleValue();

        assertThat(WaveRule.of(percent / 100.0, 2).levelFor(halves / 2.0)).isEqualTo(exact);
    }

    @Test
    void keepsAnExactHit() {
        assertThat(WaveRule.of(0.1, 2).levelFor(50)).isEqualTo(55);
        assertThat(WaveRule.of(0.1, 2).levelFor(5e10)).isEqualTo(5.5e10);
        assertThat(WaveRule.of(1e-9, 2).levelFor(50)).isGreaterThan(50);
    }

    @Test
    void refusesBadSettings() {
        assertRefused(() -> WaveRule.of(NaN, 2), "threshold");
        assertRefused(() -> WaveRule.of(0, 2), "threshold");
        assertRefused(() -> WaveRule.of(0.5, 0), "minimum run");
        assertRefused(() -> RULE.withGapTolerance(-1), "gap tolerance");
        assertRefused(() -> RULE.withMinPeak(NaN), "minimum peak");
    }

    @Test
    void refusesBadBaselines() {
        assertRefused(() -> Baseline.fixedWindow(2005, 2004), "last year");
        assertRefused(() -> Baseline.trailing(0), "years");
        assertRefused(() -> Baseline.supplied(Map.of(KEY, NaN)), "Iraq to Ohio");
        assertUnfit(Baseline.fixedWindow(1999, 2001), "within the panel's, 2000 to 2001");
        assertUnfit(Baseline.fixedWindow(2000, 2002), "within the panel's, 2000 to 2001");
        assertUnfit(Baseline.supplied(Map.of()), "no baseline was supplied for Iraq to Ohio");
        assertUnfit(Baseline.supplied(panel(10)), "no baseline was supplied for Iraq to Ohio in 2001");
        assertUnfit((history, year) -> -1, "baseline of Iraq to Ohio in 2000");
    }

    private static void assertUnfit(Baseline baseline, String cause) {
        assertRefused(() -> RULE.withBaseline(baseline).detect(panel(5, 5)), cause);
    }
}
