package org.surgecast.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.detection.Fixtures.FIRST_YEAR;
import static org.surgecast.detection.NaiveDetector.median;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

class RegistryPropertiesTest {
    private static final double[] COUNTS = {0, 0, 0, 1, 2, 3, 10, 15, 50, 55, 75, 200, Double.NaN, Double.NaN};

    enum Kind {
        FIXED,
        WITHOUT_ZEROS,
        FIRST_HALF,
        TRAILING,
        CONSTANT,
        YEARLY,
        OWN
    }

    @Property(seed = "2002", tries = 1500)
    void yearByYearUpdatesEqualWholePanelDetection(@ForAll Kind kind, @ForAll Random random) {
        Case example = new Case(kind, random);
        WaveRegistry registry = WaveRegistry.empty(example.rule, FIRST_YEAR);

        for (int i = 0; i < example.years; i++) {
            registry = registry.update(FIRST_YEAR + i, example.countsAt(i));

            NaiveDetector expected = example.detect(i + 1);
            assertThat(registry.waves()).isEqualTo(expected.waves);
            assertThat(registry.failedCandidates()).isEqualTo(expected.failed);
        }
        assertThat(example.rule.detect(example.panel(example.counts))).isEqualTo(registry.waves());
    }

    @Property(seed = "2017", tries = 500)
    void aRegistryIsMadeAgainFromItsRuleAndHistory(@ForAll Kind kind, @ForAll Random random) {
        Case example = new Case(kind, random);
        ArrivalsPanel panel = example.panel(example.counts);
        ArrivalsPanel early = panel.upTo(FIRST_YEAR + example.to + random.nextInt(example.years - example.to));

        ThresholdRegistry updated = WaveRegistry.of(example.rule, early).update(panel);
        ThresholdRegistry restored = WaveRegistry.empty(updated.rule(), FIRST_YEAR)
                .update(updated.history().orElseThrow());

        assertThat(updated.history()).contains(panel);
        assertThat(restored).isEqualTo(updated);
        assertThat(restored.waves()).isEqualTo(updated.waves());
        assertThat(restored.failedCandidates()).isEqualTo(updated.failedCandidates());
    }

    /** A random panel and rule, with the baseline written a second time in terms of plain arrays. */
    private static final class Case {
        final Map<SeriesKey, double[]> counts = new TreeMap<>();
        final Map<SeriesKey, double[]> supplied = new TreeMap<>();
        final Kind kind;
        final int years;
        final int from;
        final int to;
        final WaveRule rule;

        Case(Kind kind, Random random) {
            this.kind = kind;
            years = 1 + random.nextInt(20);
            to = random.nextInt(years);
            from = random.nextInt(to + 1);
            for (String origin : new String[] {"Iraq", "Cuba", "Syria"}) {
                double[] series = draw(random);
                Arrays.fill(series, 0, random.nextBoolean() ? random.nextInt(years) : 0, 0);
                counts.put(new SeriesKey("Ohio", origin), series);
                supplied.put(new SeriesKey("Ohio", origin), draw(random));
            }
            rule = WaveRule.of(new double[] {0.1, 0.5, 1}[random.nextInt(3)], 1 + random.nextInt(3))
                    .withGapTolerance(random.nextInt(3))
                    .withMinPeak(new double[] {0, 15, 75}[random.nextInt(3)])
                    .withBaseline(baseline());
        }

        Map<SeriesKey, Double> countsAt(int index) {
            Map<SeriesKey, Double> row = new HashMap<>();
            counts.forEach((key, series) -> row.put(key, series[index]));
            row.values().removeIf(count -> count == 0);
            return row;
        }

        ArrivalsPanel panel(Map<SeriesKey, double[]> cells) {
            PanelBuilder builder = ArrivalsPanel.builder().years(FIRST_YEAR, FIRST_YEAR + years - 1);
            cells.forEach((key, series) -> {
                for (int i = 0; i < years; i++) {
                    if (series[i] != 0 || i == years - 1) {
                        Fixtures.add(builder, key, FIRST_YEAR + i, series[i]);
                    }
                }
            });
            return builder.build();
        }

        NaiveDetector detect(int yearsKnown) {
            NaiveDetector detector = new NaiveDetector(rule);
            counts.forEach((key, series) -> {
                double[] known = Arrays.copyOf(series, yearsKnown);
                detector.scan(key, known, index -> naiveLevel(key, known, index));
            });
            return detector;
        }

        private double[] draw(Random random) {
            return random.ints(years, 0, COUNTS.length)
                    .mapToDouble(i -> COUNTS[i])
                    .toArray();
        }

        private Baseline baseline() {
            FixedWindowBaseline window = Baseline.fixedWindow(FIRST_YEAR + from, FIRST_YEAR + to);
            Map<SeriesKey, Double> constants = new HashMap<>();
            counts.keySet().forEach(key -> constants.put(key, (double) from));
            return switch (kind) {
                case FIXED -> window;
                case WITHOUT_ZEROS -> window.withoutZeros();
                case FIRST_HALF -> Baseline.firstHalf();
                case TRAILING -> Baseline.trailing(from + 1);
                case CONSTANT -> Baseline.supplied(constants);
                case YEARLY -> Baseline.supplied(panel(supplied));
                case OWN -> (history, year) -> history.lastYear() - year;
            };
        }

        private double naiveLevel(SeriesKey key, double[] known, int index) {
            double withoutZeros = median(known, from, to + 1, false);
            return switch (kind) {
                case FIXED -> median(known, from, to + 1, true);
                case WITHOUT_ZEROS -> Double.isNaN(withoutZeros) ? median(known, 0, years, false) : withoutZeros;
                case FIRST_HALF -> median(known, 0, (int) Math.ceil(known.length / 2.0), true);
                case TRAILING -> median(known, index - from - 1, index, true);
                case CONSTANT -> Math.max(1, from);
                case YEARLY -> Math.max(1, supplied.get(key)[index]);
                case OWN -> Math.max(1, known.length - 1 - index);
            };
        }
    }
}
