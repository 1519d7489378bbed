package org.surgecast.detection;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.SurvivalModel;

/** Estimates a {@link WaveFilter} from years that a registry has labelled. */
final class FilterFit {
    private static final double PRIOR_CASES = 10;
    private static final double PRIOR_ONSET = 0.05;
    private static final double PRIOR_ENDING = 0.3;
    private static final double PRIOR_SIZE = 2;
    /** Intensities are the threshold ratio times 1.5, 4.5, 13.5 and so on. */
    private static final int INTENSITIES = 7;

    /** Mean squared errors beyond those of a Poisson count, relative to the squared mean. */
    private static final class Dispersion {
        /** One wild year counts as at most this. */
        private static final double LARGEST = 100;

        private double sum = PRIOR_CASES / PRIOR_SIZE;
        private double cases = PRIOR_CASES;

        void add(double count, double mean) {
            if (!Double.isNaN(count - mean)) {
                sum += Math.min(LARGEST, ((count - mean) * (count - mean) - count) / (mean * mean));
                cases++;
            }
        }

        double size() {
            return 1 / Math.max(1 / LARGEST, sum / cases);
        }
    }

    private FilterFit() {}

    static WaveFilter of(ArrivalsPanel panel, WaveRegistry registry, WaveRule rule) {
        Baseline baseline = rule.baseline().pinnedTo(panel);
        List<Wave> waves = registry.confirmed();
        Map<Double, Double> intensities = new TreeMap<>();
        for (int i = 0; i < INTENSITIES; i++) {
            intensities.put((1 + rule.threshold()) * 1.5 * StrictMath.pow(3, i), PRIOR_CASES / (2 << i));
        }
        Dispersion inWaves = new Dispersion();
        for (Wave wave : waves) {
            double mean = Arrays.stream(wave.arrivals())
                    .filter(count -> !Double.isNaN(count))
                    .average()
                    .orElseThrow();
            double nearest = Collections.min(
                    intensities.keySet(),
                    Comparator.comparing(ratio -> Math.abs(StrictMath.log(ratio * wave.baseline() / mean))));
            intensities.merge(nearest, 1.0, Double::sum);
            Arrays.stream(wave.arrivals()).forEach(count -> inWaves.add(count, nearest * wave.baseline()));
        }
        Dispersion quiet = quietYears(panel, registry, baseline);
        double onset = (waves.size() + PRIOR_CASES * PRIOR_ONSET) / (waves.size() + quiet.cases);
        return WaveFilter.of(baseline, onset, durations(waves, rule), intensities, quiet.size(), inWaves.size());
    }

    /** A live candidate's years are left out: they are not yet known to be quiet. */
    private static Dispersion quietYears(ArrivalsPanel panel, WaveRegistry registry, Baseline baseline) {
        Map<SeriesKey, List<Wave>> bySeries = registry.waves().stream().collect(Collectors.groupingBy(Wave::key));
        Dispersion quiet = new Dispersion();
        for (ArrivalsSeries series : panel.series()) {
            double[] counts = series.toArray();
            for (Wave wave : bySeries.getOrDefault(series.key(), List.of())) {
                int first = Math.max(0, wave.startYear() - series.firstYear());
                Arrays.fill(counts, first, Math.max(first, wave.endYear() + 1 - series.firstYear()), Double.NaN);
            }
            for (int i = 0; i < counts.length; i++) {
                quiet.add(counts[i], Math.max(Baseline.MINIMUM, baseline.level(series, series.firstYear() + i)));
            }
        }
        return quiet;
    }

    /** The life table, with no ending before the minimum run. */
    private static SurvivalModel durations(List<Wave> waves, WaveRule rule) {
        int oldest = waves.stream().mapToInt(Wave::duration).reduce(rule.minRun(), Math::max);
        double[] hazards = new double[oldest + 1];
        for (int age = rule.minRun(); age <= oldest; age++) {
            double ended = PRIOR_CASES * PRIOR_ENDING;
            double atRisk = PRIOR_CASES;
            for (Wave wave : waves) {
                boolean endedNow = wave.duration() == age && !wave.isCensored();
                ended += endedNow ? 1 : 0;
                atRisk += endedNow || wave.duration() > age ? 1 : 0;
            }
            hazards[age] = hazards[age - 1] - StrictMath.log1p(-ended / atRisk);
        }
        HazardCurve curve = HazardCurve.ofCumulativeHazard(
                IntStream.rangeClosed(0, oldest).asDoubleStream().toArray(), hazards);
        return (time, x) -> curve.cumulativeHazard(time);
    }
}
