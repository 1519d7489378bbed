package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveStatus;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

/**
 * Tests that a {@link WaveRegistry} keeps its promises as it takes panels a year at a time. Extend it and give {@link
 * #emptyRegistry}. It checks that:
 *
 * <ul>
 *   <li>the registry stands at the last year taken, and is immutable;
 *   <li>its waves are sorted, hold the counts given, do not overlap, and do not include failed candidates;
 *   <li>a series has at most one live wave, which runs up to the registry's year;
 *   <li>the confirmed and the live waves are those of its waves that have that status;
 *   <li>an absent series is one without arrivals;
 *   <li>a panel gives the waves that its years give one by one, so that later years are not used early;
 *   <li>a panel does not revise the years already taken.
 * </ul>
 */
public abstract class WaveRegistryContract {
    private static final Comparator<Wave> BY_KEY_AND_START =
            Comparator.comparing(Wave::key).thenComparingInt(Wave::startYear);

    /** All that a registry shows, copied. */
    private record Contents(int year, List<Wave> waves, List<Wave> failedCandidates) {
        static Contents of(WaveRegistry registry) {
            return new Contents(
                    registry.year(), List.copyOf(registry.waves()), List.copyOf(registry.failedCandidates()));
        }
    }

    /** For subclasses. */
    protected WaveRegistryContract() {}

    /** The registry to test, before it has taken any year: its {@code year()} is {@code firstYear - 1}. */
    protected abstract WaveRegistry emptyRegistry(int firstYear);

    /** The counts to give it. By default they are {@link Generators#panels}. */
    protected Arbitrary<ArrivalsPanel> panels() {
        return Generators.panels();
    }

    @Provide
    final Arbitrary<ArrivalsPanel> contractPanels() {
        return panels();
    }

    @Promise
    void yearIsTheLastOneTaken(@ForAll("contractPanels") ArrivalsPanel panel) {
        int year = panel.firstYear() - 1;
        for (WaveRegistry registry : yearByYear(panel)) {
            assertThat(registry.year())
                    .as("year() must be the last year taken, or the one before the first")
                    .isEqualTo(year++);
        }
    }

    @Promise
    void anUpdateLeavesTheRegistryAsItWas(@ForAll("contractPanels") ArrivalsPanel panel) {
        WaveRegistry registry = emptyRegistry(panel.firstYear());
        for (int year = panel.firstYear(); year <= panel.lastYear(); year++) {
            Contents before = Contents.of(registry);
            WaveRegistry next = registry.update(year, countsIn(panel, year));
            Contents after = Contents.of(next);
            assertThat(Contents.of(registry))
                    .as("update(%d) must leave the registry as it was", year)
                    .isEqualTo(before);
            assertThat(Contents.of(registry.update(year, countsIn(panel, year))))
                    .as("update(%d) must give the same when it is done again to the same registry", year)
                    .isEqualTo(after);
            registry = next;
        }
    }

    @Promise
    void callersCannotChangeTheRegistry(@ForAll("contractPanels") ArrivalsPanel panel) {
        WaveRegistry registry = emptyRegistry(panel.firstYear());
        for (int year = panel.firstYear(); year <= panel.lastYear(); year++) {
            Map<SeriesKey, Double> counts = countsIn(panel, year);
            registry = registry.update(year, counts);
            counts.clear();
            tryToClear(registry.waves());
            tryToClear(registry.failedCandidates());
        }
        assertThat(Contents.of(registry))
                .as("clearing the maps that a registry was given, or the lists that it gave, must not change it")
                .isEqualTo(Contents.of(after(panel, panel.lastYear())));
    }

    @Promise
    void wavesAreSortedByKeyAndStart(@ForAll("contractPanels") ArrivalsPanel panel) {
        for (WaveRegistry registry : yearByYear(panel)) {
            assertThat(registry.waves())
                    .as("waves() must be sorted by key and start, in %d", registry.year())
                    .isSortedAccordingTo(BY_KEY_AND_START);
            assertThat(registry.failedCandidates())
                    .as("failedCandidates() must be sorted by key and start, in %d", registry.year())
                    .isSortedAccordingTo(BY_KEY_AND_START);
        }
    }

    @Promise
    void noWaveIsListedTwice(@ForAll("contractPanels") ArrivalsPanel panel) {
        for (WaveRegistry registry : yearByYear(panel)) {
            assertThat(spells(registry).stream().map(Wave::id))
                    .as("a wave must be listed once, in waves() or in failedCandidates(), in %d", registry.year())
                    .doesNotHaveDuplicates();
        }
    }

    @Promise
    void theWavesOfASeriesDoNotOverlap(@ForAll("contractPanels") ArrivalsPanel panel) {
        for (WaveRegistry registry : yearByYear(panel)) {
            List<Wave> waves =
                    registry.waves().stream().sorted(BY_KEY_AND_START).toList();
            for (int i = 1; i < waves.size(); i++) {
                Wave earlier = waves.get(i - 1);
                Wave later = waves.get(i);
                assertThat(later.key().equals(earlier.key()) && later.startYear() <= earlier.lastObservedYear())
                        .withFailMessage("the waves of a series must not overlap: %s and %s", earlier, later)
                        .isFalse();
            }
        }
    }

    @Promise
    void aSeriesHasAtMostOneLiveWave(@ForAll("contractPanels") ArrivalsPanel panel) {
        for (WaveRegistry registry : yearByYear(panel)) {
            assertThat(registry.waves().stream().filter(Wave::isLive).map(Wave::key))
                    .as("a series must have at most one live wave, in %d", registry.year())
                    .doesNotHaveDuplicates();
        }
    }

    @Promise
    void liveWavesRunUpToThePresent(@ForAll("contractPanels") ArrivalsPanel panel) {
        for (WaveRegistry registry : yearByYear(panel)) {
            for (Wave wave : registry.live()) {
                assertThat(wave.lastObservedYear())
                        .as("a live wave must have a count, or NaN, for each year up to the registry's: %s", wave)
                        .isEqualTo(registry.year());
            }
        }
    }

    @Promise
    void wavesHoldTheCountsGiven(@ForAll("contractPanels") ArrivalsPanel panel) {
        for (WaveRegistry registry : yearByYear(panel)) {
            for (Wave wave : spells(registry)) {
                boolean given = panel.contains(wave.key())
                        && wave.startYear() >= panel.firstYear()
                        && wave.lastObservedYear() <= registry.year();
                assertThat(given)
                        .withFailMessage(
                                "a wave must lie in the series and years taken by %d: %s", registry.year(), wave)
                        .isTrue();
                int start = wave.startYear() - panel.firstYear();
                assertThat(wave.arrivals())
                        .as("a wave must hold the counts of its series: %s", wave)
                        .isEqualTo(Arrays.copyOfRange(panel.series(wave.key()).toArray(), start, start + wave.age()));
            }
        }
    }

    @Promise
    void confirmedAndLiveWavesFollowTheirStatus(@ForAll("contractPanels") ArrivalsPanel panel) {
        for (WaveRegistry registry : yearByYear(panel)) {
            assertThat(registry.confirmed())
                    .as("confirmed() must be waves() without the candidates, in %d", registry.year())
                    .isEqualTo(without(WaveStatus.CANDIDATE, registry.waves()));
            assertThat(registry.live())
                    .as("live() must be waves() without the ended ones, in %d", registry.year())
                    .isEqualTo(without(WaveStatus.ENDED, registry.waves()));
        }
    }

    @Promise
    void anAbsentSeriesHadNoArrivals(@ForAll("contractPanels") ArrivalsPanel panel) {
        WaveRegistry full = emptyRegistry(panel.firstYear());
        WaveRegistry sparse = emptyRegistry(panel.firstYear());
        for (int year = panel.firstYear(); year <= panel.lastYear(); year++) {
            Map<SeriesKey, Double> counts = countsIn(panel, year);
            counts.values().removeIf(count -> count == 0);
            sparse = sparse.update(year, counts);
            full = full.update(year, countsIn(panel, year));
            assertThat(Contents.of(sparse))
                    .as("leaving a series out of an update must be the same as giving it 0")
                    .isEqualTo(Contents.of(full));
        }
    }

    @Promise
    void aPanelGivesWhatItsYearsGiveOneByOne(@ForAll("contractPanels") ArrivalsPanel panel) {
        assertThat(Contents.of(emptyRegistry(panel.firstYear()).update(panel)))
                .as("update(panel) must give what the panel's years give one by one")
                .isEqualTo(Contents.of(after(panel, panel.lastYear())));
    }

    @Promise
    void aPanelDoesNotReviseTheYearsTaken(
            @ForAll("contractPanels") ArrivalsPanel panel, @ForAll @IntRange(max = 15) int pick) {
        int taken = panel.firstYear() + pick % (panel.lastYear() - panel.firstYear() + 1);
        assertThat(Contents.of(after(panel, taken).update(revisedUpTo(taken, panel))))
                .as("update(panel) must keep the years up to %d as they were taken", taken)
                .isEqualTo(Contents.of(after(panel, panel.lastYear())));
    }

    /** The empty registry, and then the one at the end of each year. */
    private List<WaveRegistry> yearByYear(ArrivalsPanel panel) {
        List<WaveRegistry> registries = new ArrayList<>(List.of(emptyRegistry(panel.firstYear())));
        for (int year = panel.firstYear(); year <= panel.lastYear(); year++) {
            registries.add(registries.get(registries.size() - 1).update(year, countsIn(panel, year)));
        }
        return registries;
    }

    private WaveRegistry after(ArrivalsPanel panel, int year) {
        return yearByYear(panel).get(year - panel.firstYear() + 1);
    }

    /** Every series, even before its first row, in reverse so that a registry cannot lean on the map's order. */
    private static Map<SeriesKey, Double> countsIn(ArrivalsPanel panel, int year) {
        Map<SeriesKey, Double> counts = new LinkedHashMap<>();
        for (int i = panel.series().size() - 1; i >= 0; i--) {
            ArrivalsSeries series = panel.series().get(i);
            counts.put(series.key(), series.isKnown(year) ? series.count(year) : Double.NaN);
        }
        return counts;
    }

    /** The panel with no arrivals up to a year. It counts calendar years, as a registry that has taken maps does. */
    private static ArrivalsPanel revisedUpTo(int lastRevised, ArrivalsPanel panel) {
        PanelBuilder revised = ArrivalsPanel.builder();
        for (ArrivalsSeries series : panel.series()) {
            SeriesKey key = series.key();
            for (int year = panel.firstYear(); year <= panel.lastYear(); year++) {
                if (year <= lastRevised || series.isKnown(year)) {
                    revised.add(key.destination(), key.origin(), year, year <= lastRevised ? 0 : series.count(year));
                } else {
                    revised.addUnknown(key.destination(), key.origin(), year);
                }
            }
        }
        return revised.build();
    }

    private static List<Wave> spells(WaveRegistry registry) {
        return Stream.concat(registry.waves().stream(), registry.failedCandidates().stream())
                .toList();
    }

    private static List<Wave> without(WaveStatus status, List<Wave> waves) {
        return waves.stream().filter(wave -> wave.status() != status).toList();
    }

    private static void tryToClear(List<Wave> waves) {
        try {
            waves.clear();
        } catch (UnsupportedOperationException expected) {
            // A list that refuses is as safe as a copy.
        }
    }
}
