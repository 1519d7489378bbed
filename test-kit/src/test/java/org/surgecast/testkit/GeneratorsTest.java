package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Shrinkable;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.SurvivalData;

class GeneratorsTest {
    @Property(seed = "1", tries = 200)
    void bareParametersKeepToTheDocumentedDefaults(
            @ForAll ArrivalsPanel panel,
            @ForAll SeriesKey key,
            @ForAll Wave wave,
            @ForAll WaveRule rule,
            @ForAll Trajectory seen,
            @ForAll SurvivalData data) {
        assertThat(panel.series()).hasSizeBetween(1, 5);
        assertThat(years(panel)).isBetween(1, 16);
        assertThat(key.origin()).isNotEqualToIgnoringCase(SeriesKey.TOTAL);
        assertThat(wave.arrivals()[wave.duration() - 1]).isGreaterThanOrEqualTo(1.5 * wave.baseline());
        assertThat(rule.detect(panel)).allMatch(found -> panel.contains(found.key()));
        assertThat(seen.age()).isBetween(1, 12);
        assertThat(seen.arrivalsAt(1)).isGreaterThanOrEqualTo(1.5 * seen.baseline());
        assertThat(data.size()).isBetween(1, 40);
        assertThat(data.events()).isPositive();
    }

    @Example
    void panelsHaveWhatIsAwkward() {
        List<ArrivalsPanel> panels = sample(Generators.panels());
        assertThat(panels).extracting(ArrivalsPanel::yearBasis).contains(YearBasis.values());
        assertThat(panels).anyMatch(ArrivalsPanel::isAbsentUnknown).anyMatch(panel -> years(panel) == 1);
        assertThat(panels).anyMatch(panel -> counts(panel).anyMatch(Double::isNaN));
        assertThat(panels).anyMatch(panel -> counts(panel).anyMatch(count -> count == 0));
        assertThat(panels).anyMatch(panel -> counts(panel).anyMatch(count -> count % 1 > 0));
        assertThat(panels)
                .anyMatch(panel -> panel.countsIn(panel.firstYear()).size()
                        < panel.series().size());
        assertThat(panels)
                .filteredOn(panel -> WaveRule.defaults().detect(panel).stream().anyMatch(wave -> !wave.isLive()))
                .hasSizeGreaterThan(panels.size() / 3);
    }

    @Example
    void panelsFollowTheirSettings() {
        PanelArbitrary panels = Generators.panels()
                .withSeries(60, 61)
                .withYears(2, 3)
                .withMaxCount(7)
                .withoutUnknownYears();
        assertThat(sample(panels)).allSatisfy(panel -> {
            assertThat(panel.series()).hasSizeBetween(60, 61);
            assertThat(years(panel)).isBetween(2, 3);
            assertThat(counts(panel).allMatch(count -> count <= 7)).isTrue();
        });
    }

    @Example
    void wavesHaveWhatIsAwkward() {
        List<Wave> waves = sample(Generators.waves(5));
        assertThat(waves).extracting(Wave::status).contains(WaveStatus.values());
        assertThat(waves).extracting(Wave::age).containsOnly(1, 2, 3, 4, 5);
        assertThat(waves).anyMatch(wave -> wave.age() > wave.duration());
        assertThat(waves).anyMatch(wave -> wave.isCensored() && !wave.isLive());
        assertThat(sample(Generators.trajectories()))
                .anyMatch(seen -> Double.isNaN(seen.excessAt(seen.age())))
                .anyMatch(seen -> seen.excessAt(seen.age()) < 0)
                .anyMatch(seen -> seen.region().isPresent())
                .anyMatch(seen -> seen.region().isEmpty());
    }

    @Example
    void survivalDataFollowTheirSettings() {
        SurvivalDataArbitrary plain = Generators.survivalData().withRows(60, 60);
        SurvivalData bare = sample(plain).get(0);
        SurvivalData full = sample(
                        plain.withWholeYears().withEntry().withWeights().withCovariates())
                .get(0);
        List<Integer> rows = IntStream.range(0, 60).boxed().toList();

        assertThat(bare.events()).isBetween(1, 59);
        assertThat(bare.hasEntries()).isFalse();
        assertThat(bare.terms()).isEmpty();
        assertThat(rows).anyMatch(row -> bare.time(row) % 1 > 0).allMatch(row -> bare.weight(row) == 1);
        assertThat(full.terms()).containsExactly("size", "group=b", "group=c");
        assertThat(rows)
                .allMatch(row -> full.time(row) % 1 == 0 && full.entry(row) % 1 == 0)
                .anyMatch(row -> full.entry(row) > 0)
                .anyMatch(row -> full.weight(row) != 1);
    }

    @Example
    void badSizesAreRefused() {
        assertThatThrownBy(() -> Generators.panels().withYears(5, 301))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("the number of years must be a range within 1 to 300, but is 5 to 301");
        assertThatThrownBy(() -> Generators.panels().withSeries(3, 2)).hasMessageContaining("series");
        assertThatThrownBy(() -> Generators.panels().withMaxCount(Double.NaN)).hasMessageContaining("largest count");
        assertThatThrownBy(() -> Generators.survivalData().withRows(0, 2)).hasMessageContaining("rows");
        assertThatThrownBy(() -> Generators.trajectories(0)).hasMessageContaining("a wave's years");
    }

    private static <T> List<T> sample(Arbitrary<T> values) {
        return values.generator(1000).stream(new Random(1))
                .limit(200)
                .map(Shrinkable::value)
                .toList();
    }

    private static int years(ArrivalsPanel panel) {
        return panel.lastYear() - panel.firstYear() + 1;
    }

    private static DoubleStream counts(ArrivalsPanel panel) {
        return panel.series().stream().flatMapToDouble(series -> Arrays.stream(series.toArray()));
    }
}
