package org.surgecast.model.internal.paths;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.TrailingBaseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.internal.baseline.MovingBaseline;
import org.surgecast.model.internal.baseline.PanelSignals;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.model.internal.simulation.SortedDraws;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.model.internal.waves.WaveCourse;
import org.surgecast.model.internal.waves.WaveDescriber;
import org.surgecast.model.internal.waves.WaveState;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;
import org.surgecast.panel.SeriesKey;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;

/** Works out where the paths of each series of a panel start. Thread-safe. */
final class StartingPoints {
    /** No path passes this many times the largest count of any series to its destination. */
    private static final double CEILING_FACTOR = 10;

    private static final double LOWEST_CEILING = 10_000;

    private static final double TYPICAL_BASELINE = 10;
    private static final double TYPICAL_FALL_CHANCE = 0.35;

    private final Estimates estimates;
    private final WaveRule rule;
    private final MovingBaseline movingBaseline;
    private final ObservedWaves observed;
    private final Baseline baseline;
    private final Map<String, Double> ceilings = new HashMap<>();
    private final WaveCourse newCourse;
    private final Map<SeriesKey, Wave> live = new HashMap<>();
    private final Map<SeriesKey, WaveCourse> courses = new ConcurrentHashMap<>();

    StartingPoints(Estimates estimates, WaveDescriber describer, ArrivalsPanel panel, List<Wave> liveWaves) {
        this.rule = describer.rule();
        this.estimates = estimates;
        this.movingBaseline = Objects.requireNonNull(estimates.movingBaseline());
        this.observed = new ObservedWaves(panel, describer, movingBaseline, new PanelSignals(panel));
        this.baseline = rule.baseline().pinnedTo(panel);
        for (ArrivalsSeries series : panel.series()) {
            int perYear = panel.periods().map(Periods::perYear).orElse(0);
            double ceiling = DoubleStream.concat(
                            Arrays.stream(series.toArray()),
                            Arrays.stream(series.byPeriod()).map(count -> count * perYear))
                    .filter(count -> count > 0)
                    .map(count -> Math.ceil(CEILING_FACTOR * count))
                    .reduce(LOWEST_CEILING, Math::max);
            ceilings.merge(series.key().destination(), ceiling, Math::max);
        }
        this.newCourse = typicalCourse(panel.series().get(0));
        liveWaves.forEach(wave -> live.put(wave.key(), wave));
    }

    StartingPoint of(ArrivalsSeries series, FinishedYears finished) {
        double[] counts = series.toArray();
        int known = counts.length;
        while (known > 0 && Double.isNaN(counts[known - 1])) {
            known--;
        }
        Path path = new Path(trailingWindow(counts, known));

        double level = Math.max(Baseline.MINIMUM, baseline.level(series, series.lastYear()));
        Covariates ofNew = typicalCovariates(series, Double.isNaN(level) ? TYPICAL_BASELINE : level);
        Covariates ofLive = ofNew;
        WaveCourse course = WaveCourse.level();
        Wave wave = live.get(series.key());
        if (wave != null) {
            course = courses.computeIfAbsent(
                    series.key(), key -> observed.course(wave, wave.age(), estimates.survival(), estimates.shape()));
            int lastKnownAge = Math.max(1, wave.age() - (counts.length - known));
            path.wave.copy(WaveState.of(wave, lastKnownAge, rule));
            path.wave.expectPeak(course.expectedPeak());
            path.inObservedWave = true;
            ofLive = observed.latestCovariates(wave, course.expectedPeak());
        }
        double[] past = DoubleStream.concat(
                        Arrays.stream(counts), Arrays.stream(finished.counts()).mapToDouble(StartingPoints::typical))
                .toArray();
        SeriesState recent = SeriesState.after(past);
        double meanLevel = Arrays.stream(past)
                .filter(count -> !Double.isNaN(count))
                .map(SeriesState::levelOf)
                .average()
                .orElse(0);
        int hidden = FinishedYears.unknownAtEnd(series);
        double[] latest = observed.signals().in(series, counts.length - 1);
        double ceiling = Objects.requireNonNull(ceilings.get(series.key().destination()));
        return new StartingPoint(
                SeriesState.after(counts),
                path,
                hidden,
                ahead -> movingBaseline.law(ahead, latest, recent, meanLevel, ceiling),
                level,
                ofLive,
                ofNew,
                observed.ownFrom(series.key(), series.lastYear() - hidden),
                course,
                newCourse);
    }

    Trajectory trajectory(Wave wave) {
        return observed.describer().trajectory(wave, wave.age());
    }

    private static double typical(double[] draws) {
        return SortedDraws.of(draws).quantile(0.5);
    }

    private WaveCourse typicalCourse(ArrivalsSeries any) {
        WaveState wave = typicalWave(TYPICAL_BASELINE);
        Covariates x = typicalCovariates(any, TYPICAL_BASELINE);
        return WaveCourse.of(
                estimates.shape(),
                Trajectory.of(wave.baseline(), wave.count()),
                wave.excess(),
                estimates.survival(),
                x);
    }

    private Covariates typicalCovariates(ArrivalsSeries series, double level) {
        Covariates fixed = observed.describer().fixed(series.key(), series.lastYear() + 1);
        return observed.ownFrom(series.key(), series.lastYear())
                .addTo(typicalWave(level).addTo(fixed), 0);
    }

    /** A wave in its first year, at twice the threshold. It stands for those that are yet to start. */
    private WaveState typicalWave(double level) {
        WaveState wave = new WaveState();
        double threshold = rule.levelFor(level);
        wave.start(level, threshold, 2 * threshold, rule);
        wave.expectFall(TYPICAL_FALL_CHANCE);
        return wave;
    }

    private double[] trailingWindow(double[] counts, int known) {
        double[] window = new double[baseline instanceof TrailingBaseline trailing ? trailing.years() : 0];
        Arrays.setAll(window, i -> known - window.length + i < 0 ? Double.NaN : counts[known - window.length + i]);
        return window;
    }
}
