package org.surgecast.detection;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.detection.Fixtures.KEY;
import static org.surgecast.detection.Fixtures.assertRefused;
import static org.surgecast.detection.Fixtures.panel;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;

class WaveRegistryTest {
    private final ThresholdRegistry candidate = WaveRegistry.of(WaveRule.defaults(), panel(8, 12, 20));

    @Test
    void movesFromCandidateToActiveToEndedAndLeavesEarlierRegistriesAlone() {
        WaveRegistry active = candidate.update(2003, Map.of(KEY, 30.0));
        WaveRegistry ended = active.update(2004, Map.of());

        assertThat(candidate.live()).containsExactly(Wave.of(KEY, 2002, WaveStatus.CANDIDATE, 10, 20));
        assertThat(active.live()).containsExactly(Wave.of(KEY, 2002, WaveStatus.ACTIVE, 10, 20, 30));
        assertThat(ended.waves()).containsExactly(Wave.of(KEY, 2002, WaveStatus.ENDED, 10, 20, 30));
        assertThat(ended.live()).isEmpty();
    }

    @Test
    void keepsAFailedCandidateApart() {
        WaveRegistry registry = candidate.update(2003, Map.of(KEY, 14.0));

        assertThat(registry.waves()).isEmpty();
        assertThat(registry.failedCandidates()).containsExactly(Wave.of(KEY, 2002, WaveStatus.ENDED, 10, 20));
    }

    @Test
    void pinsTheFirstHalfRoundedUp() {
        assertThat(candidate.update(panel(8, 12, 20, 20, 20, 20)).rule().baseline())
                .isEqualTo(Baseline.fixedWindow(2000, 2001));
    }

    @Test
    void judgesAgainWhileTheWindowFills() {
        WaveRule rule = WaveRule.defaults().withBaseline(Baseline.fixedWindow(2000, 2004));
        WaveRegistry registry = WaveRegistry.empty(rule, 2000).update(panel(0, 0, 20, 20));

        assertThat(registry.live()).hasSize(1);
        assertThat(registry.update(2004, Map.of(KEY, 20.0)).waves()).isEmpty();
        assertRefused(() -> WaveRegistry.empty(rule, 2001), "before the first year");
    }

    @Test
    void refusesYearsOutOfOrderBadCountsAndAnotherYearBasis() {
        ArrivalsPanel fiscal = ArrivalsPanel.builder()
                .yearBasis(YearBasis.FISCAL)
                .years(2003, 2003)
                .build();

        assertRefused(() -> candidate.update(2002, Map.of()), "must be 2003, but is 2002");
        assertRefused(() -> candidate.update(2004, Map.of()), "must be 2003, but is 2004");
        assertRefused(() -> candidate.update(panel(1, 1, 1, 1, 1).from(2004)), "must be 2003, but is 2004");
        assertRefused(() -> candidate.update(2003, Map.of(KEY, -1.0)), "Iraq to Ohio in 2003");
        assertRefused(() -> candidate.update(fiscal), "FISCAL years cannot follow CALENDAR");
    }

    @Test
    void anOwnRegistryTakesAPanelYearByYear() {
        ArrivalsPanel later = panel(0, 0, 0, 30, NaN, 30);
        ArrivalsPanel silent =
                ArrivalsPanel.builder().absentAsUnknown().years(2003, 2003).build();

        assertThat(new Own(candidate).update(later).waves())
                .containsExactly(Wave.of(KEY, 2002, WaveStatus.ACTIVE, 10, 20, 30, NaN, 30));
        assertThat(new Own(candidate).update(silent).waves())
                .containsExactly(Wave.of(KEY, 2002, WaveStatus.CANDIDATE, 10, 20, NaN));
    }

    @Test
    void ownRegistryIsToldThatYearsBeforeAFirstRowAreUnknown() {
        ArrivalsPanel late = ArrivalsPanel.builder()
                .years(2000, 2002)
                .absentAsUnknown()
                .add(KEY.destination(), KEY.origin(), 2002, 50)
                .build();
        WaveRule rule = WaveRule.defaults().withBaseline(Baseline.trailing(2));

        assertThat(new Own(WaveRegistry.empty(rule, 2000)).update(late).waves()).isEmpty();
    }

    private record Own(WaveRegistry inner) implements WaveRegistry {
        @Override
        public int year() {
            return inner.year();
        }

        @Override
        public List<Wave> waves() {
            return inner.waves();
        }

        @Override
        public WaveRegistry update(int year, Map<SeriesKey, Double> counts) {
            return new Own(inner.update(year, counts));
        }
    }
}
