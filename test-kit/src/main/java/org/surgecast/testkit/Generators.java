package org.surgecast.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.model.Regions;
import org.surgecast.model.WaveCovariates;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;

/**
 * jqwik generators of valid, simulated values, which shrink towards small and plain ones.
 *
 * <p>A bare {@code @ForAll} parameter of type {@code ArrivalsPanel}, {@code SeriesKey}, {@code Wave}, {@code WaveRule},
 * {@code Trajectory} or {@code SurvivalData} takes the default generator of its type. To change one, provide it:
 *
 * <pre>{@code
 * @Provide
 * Arbitrary<ArrivalsPanel> longPanels() {
 *     return Generators.panels().withYears(20, 30).withoutUnknownYears();
 * }
 * }</pre>
 *
 * <p>Later versions may generate more kinds of valid value, and other values from the same seed.
 */
public final class Generators {
    static final List<String> DESTINATIONS = List.of("Ohio", "Utah", "Washington, D.C.", "Île-de-France", "a/b\\c");
    static final List<String> ORIGINS = List.of(
            "Bhutan",
            "Somalia",
            "Iraq",
            "Cuba",
            "Ukraine",
            "Ohio",
            "Côte d'Ivoire",
            "\"Other\" <5%>",
            "NA",
            "007",
            "日本");

    private static final int DEFAULT_MAX_AGE = 12;
    private static final double MAX_BASELINE = 10_000;

    private Generators() {}

    /** Panels of 1 to 5 series over 1 to 16 years. */
    public static PanelArbitrary panels() {
        return new PanelArbitrary();
    }

    /** Survival data of 1 to 40 rows, with times and events only. */
    public static SurvivalDataArbitrary survivalData() {
        return new SurvivalDataArbitrary();
    }

    /**
     * Keys from a few names, so that series share destinations and origins. Some names are awkward: they hold commas,
     * quotes, slashes, markup or letters beyond ASCII, or look like a number or a missing value.
     */
    public static Arbitrary<SeriesKey> seriesKeys() {
        return Combinators.combine(Arbitraries.of(DESTINATIONS), Arbitraries.of(ORIGINS))
                .as(SeriesKey::new);
    }

    /** Rules that vary every setting. Their baselines, the first half or a trailing window, suit any panel. */
    public static Arbitrary<WaveRule> waveRules() {
        Arbitrary<Baseline> baselines =
                Arbitraries.of(Baseline.firstHalf(), Baseline.trailing(1), Baseline.trailing(3), Baseline.trailing(10));
        return Combinators.combine(
                        Arbitraries.of(0.5, 1.0, 0.1, 0.25, 2.0),
                        Arbitraries.of(2, 1, 3),
                        Arbitraries.of(0, 1, 2),
                        Arbitraries.of(0.0, 10.0, 100.0),
                        baselines)
                .as((threshold, minRun, gap, peak, baseline) -> WaveRule.of(threshold, minRun)
                        .withGapTolerance(gap)
                        .withMinPeak(peak)
                        .withBaseline(baseline))
                .withoutEdgeCases();
    }

    /** As {@link #waves(int)}, up to 12 years old. */
    public static Arbitrary<Wave> waves() {
        return waves(DEFAULT_MAX_AGE);
    }

    /**
     * Waves of every status, censored or not, with gaps and unknown years. The first year and the end year are at least
     * 50% above the baseline, which is from 1 to 10,000.
     *
     * @param maxAge from 1 to {@link ArrivalsPanel#MAX_YEARS}
     */
    public static Arbitrary<Wave> waves(int maxAge) {
        return Combinators.combine(
                        seriesKeys(), years(), Arbitraries.of(WaveStatus.class), courses(maxAge), Counts.oneIn(5))
                .as(Generators::wave)
                .withoutEdgeCases();
    }

    /** As {@link #trajectories(int)}, up to 12 years old. */
    public static Arbitrary<Trajectory> trajectories() {
        return trajectories(DEFAULT_MAX_AGE);
    }

    /**
     * Waves as a shape model sees them, with or without a region. The first year is at least 50% above the baseline,
     * which is from 1 to 10,000. Any later year, the latest too, may be unknown or below the baseline.
     *
     * @param maxAge from 1 to {@link ArrivalsPanel#MAX_YEARS}
     */
    public static Arbitrary<Trajectory> trajectories(int maxAge) {
        return Combinators.combine(courses(maxAge), seriesKeys(), Arbitraries.of(false, true))
                .as((course, key, placed) -> placed ? course.withRegion(regionOf(key)) : course)
                .withoutEdgeCases();
    }

    /** What the engine tells a survival model of a wave: every one of the {@link WaveCovariates}. */
    public static Arbitrary<Covariates> waveCovariates() {
        return Combinators.combine(waves(), Arbitraries.of(1.0, 1.2, 3.0), Arbitraries.of(0.5, 0.1, 0.9, 0.005, 0.995))
                .as(Generators::covariates)
                .withoutEdgeCases();
    }

    static Arbitrary<Integer> years() {
        return Arbitraries.integers().between(2000, 2030);
    }

    private static Arbitrary<Trajectory> courses(int maxAge) {
        Size ages = Size.of("a wave's years", 1, maxAge, ArrivalsPanel.MAX_YEARS);
        Arbitrary<List<Double>> laterYears = new Size(0, ages.max() - 1).listsOf(Counts.waveMultiples());
        return Combinators.combine(Counts.levels(MAX_BASELINE), Counts.highMultiples(), laterYears)
                .as((baseline, first, later) -> Trajectory.of(
                        baseline,
                        DoubleStream.concat(
                                        DoubleStream.of(first), later.stream().mapToDouble(Double::doubleValue))
                                .map(multiple -> Math.ceil(baseline * multiple))
                                .toArray()));
    }

    private static Wave wave(SeriesKey key, int startYear, WaveStatus status, Trajectory course, boolean endHidden) {
        double[] counts = new double[course.age()];
        int lastHigh = 0;
        for (int i = 0; i < counts.length; i++) {
            counts[i] = course.arrivalsAt(i + 1);
            lastHigh = counts[i] >= threshold(course.baseline()) ? i : lastHigh;
        }
        double[] kept = status == WaveStatus.ENDED ? Arrays.copyOf(counts, lastHigh + 1) : counts;
        Wave wave = Wave.of(key, startYear, status, course.baseline(), kept).withEndYear(startYear + lastHigh);
        return endHidden ? wave.asCensored() : wave;
    }

    private static Covariates covariates(Wave wave, double riseAhead, double fallChance) {
        double latest = wave.arrivals()[wave.duration() - 1];
        return Covariates.of(WaveCovariates.LOG_INTENSITY, StrictMath.log(wave.intensity()))
                .with(WaveCovariates.PEAK_PER_1000, wave.peak() / 1000)
                .with(WaveCovariates.LOG_FINAL_INTENSITY, StrictMath.log(riseAhead * wave.intensity()))
                .with(WaveCovariates.FINAL_PEAK_PER_1000, riseAhead * wave.peak() / 1000)
                .with(WaveCovariates.LOG_COUNT, StrictMath.log1p(latest))
                .with(WaveCovariates.HEADROOM, StrictMath.log((1 + latest) / (1 + threshold(wave.baseline()))))
                .with(WaveCovariates.FALL_RISK, StrictMath.log(-StrictMath.log1p(-fallChance)))
                .with(WaveCovariates.EARLY_WAVE, wave.startYear() <= 2015 ? 1 : 0)
                .with(WaveCovariates.STARTED_BY_2010, wave.startYear() <= 2010 ? 1 : 0)
                .with(WaveCovariates.DESTINATION, wave.key().destination())
                .with(WaveCovariates.ORIGIN, wave.key().origin())
                .with(WaveCovariates.REGION, regionOf(wave.key()));
    }

    private static double threshold(double baseline) {
        return WaveRule.defaults().levelFor(baseline);
    }

    private static String regionOf(SeriesKey key) {
        return Regions.builtIn().regionOf(key.origin()).orElse(WaveCovariates.OTHER_REGION);
    }
}
