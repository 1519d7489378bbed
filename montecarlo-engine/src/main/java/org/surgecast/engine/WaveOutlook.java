package org.surgecast.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.surgecast.detection.Wave;
import org.surgecast.internal.Checks;
import org.surgecast.internal.counts.Vectorised;
import org.surgecast.model.WaveModel;
import org.surgecast.model.internal.paths.WaveProspect;
import org.surgecast.model.internal.simulation.SortedDraws;
import org.surgecast.model.internal.waves.Ages;
import org.surgecast.shape.JointPosterior;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;

/**
 * What the model expects of one live wave or candidate, of age a and final duration D, in years.
 *
 * <p>A candidate's figures allow for its failing. Scenarios change none of them. Immutable.
 */
public final class WaveOutlook {
    /** No data can check a figure that reaches much further. */
    static final int YEARS_FOLLOWED = 10;

    private static final int YEARS_SUMMED = 5;

    private final WaveModel model;
    private final Trajectory seen;
    private final Wave wave;
    private final Covariates covariates;
    private final double chanceInWave;
    private final double chanceReal;
    private final double[] stillRunning;
    private final double expectedPeak;
    private final double[] halved;
    private final double[] toCome;

    /** The arrivals are those of its series, by year ahead and path. */
    WaveOutlook(WaveProspect prospect, double[][] arrivals, WaveModel model, double chanceInWave) {
        this.chanceInWave = chanceInWave;
        this.model = model;
        this.seen = prospect.seen();
        this.wave = prospect.wave();
        this.covariates = prospect.covariates();
        this.chanceReal = prospect.chanceReal();
        this.stillRunning = prospect.stillRunning();
        this.expectedPeak = prospect.expectedPeak();
        double latest = Arrays.stream(wave.arrivals())
                .filter(count -> !Double.isNaN(count))
                .reduce(wave.peak(), (earlier, later) -> later);
        this.halved = sharesBelow(wave.peak() / 2, latest, arrivals);
        double[] sum = arrivals[0];
        for (int ahead = 1; ahead < YEARS_SUMMED; ahead++) {
            sum = MathArrays.ebeAdd(sum, arrivals[ahead]);
        }
        this.toCome = sum;
    }

    /** For each number of years, the share of paths that have been below a count by then. */
    private static double[] sharesBelow(double count, double latest, double[][] arrivals) {
        double[] lowest = new double[arrivals[0].length];
        Arrays.fill(lowest, latest);
        double[] shares = new double[YEARS_FOLLOWED + 1];
        Arrays.setAll(shares, year -> lower(lowest, year == 0 ? lowest : arrivals[year - 1], count));
        return shares;
    }

    private static double lower(double[] lowest, double[] next, double count) {
        int below = 0;
        for (int draw = 0; draw < lowest.length; draw++) {
            lowest[draw] = Math.min(lowest[draw], next[draw]);
            below += 1 - Vectorised.isAtLeast(lowest[draw], count);
        }
        return (double) below / lowest.length;
    }

    /** The wave as observed. */
    public Wave wave() {
        return wave;
    }

    /** The covariates that its hazard rests on. */
    public Covariates covariates() {
        return covariates;
    }

    /** The {@linkplain Forecast#filter filtered} chance that its counts are a wave at all, rather than noise. */
    public double chanceInWave() {
        return chanceInWave;
    }

    /** The chance that it is or will be confirmed: 1 unless it is a candidate. */
    public double chanceReal() {
        return chanceReal;
    }

    /** P(D ≥ a + k): the chance that it is still running in k = {@code years} years. */
    public double chanceOfLasting(int years) {
        if (Checks.atLeast("years", years, 0) == 0) {
            return 1;
        }
        return years <= stillRunning.length ? stillRunning[years - 1] : 0;
    }

    /** P(D = a): the chance that it is not running next year. */
    public double chanceOfEnding() {
        return 1 - chanceOfLasting(1);
    }

    /**
     * The median of D − a: the years that it runs after the reference year. Empty if that is over 10.
     *
     * @since 0.2.0
     */
    public OptionalInt medianRemainingYears() {
        return IntStream.rangeClosed(0, YEARS_FOLLOWED)
                .filter(years -> chanceOfLasting(years + 1) <= 0.5)
                .findFirst();
    }

    /**
     * The chance that within this many years, from 0 to 10, a year has under half the arrivals of its peak so far. It
     * is 1 if the latest year had. This and the next two rest on up to 256 paths.
     *
     * @since 0.2.0
     */
    public double chanceOfHalving(int years) {
        return halved[Checks.between("years", years, 0, YEARS_FOLLOWED)];
    }

    /**
     * The median years until then. Empty if that is over 10.
     *
     * @since 0.2.0
     */
    public OptionalInt medianYearsToHalfPeak() {
        return IntStream.rangeClosed(0, YEARS_FOLLOWED)
                .filter(years -> halved[years] >= 0.5)
                .findFirst();
    }

    /**
     * A quantile of the people who come along its series in the five years after the reference year, in the wave or
     * not.
     *
     * @since 0.2.0
     */
    public double arrivalsInFiveYears(double level) {
        return SortedDraws.of(toCome).quantile(Checks.level("a quantile level", level));
    }

    /** E[D − a], in years. It rests on a tail that no data can check, so plan by {@link #medianRemainingYears}. */
    public double expectedRemainingYears() {
        double expected = 0;
        for (double chance : stillRunning) {
            expected += chance;
        }
        return expected;
    }

    /** The nowcast of its largest yearly count, baseline included: never below the largest seen. */
    public double expectedPeak() {
        return expectedPeak;
    }

    /**
     * The posterior over its duration, peak, time to peak and exponents, given its years so far. The prior on the
     * duration is the survival model with the {@link #covariates} held as they are. Empty unless the shape model is a
     * {@link LifecycleModel} and the survival model gives the wave's age a chance.
     */
    public Optional<JointPosterior> posterior() {
        return !hasOutlivedItsModel() && model.shape() instanceof LifecycleModel lifecycle
                ? Optional.of(lifecycle.update(seen).joint(model.survival().remainingMass(wave.age(), covariates)))
                : Optional.empty();
    }

    boolean hasOutlivedItsModel() {
        return Ages.isOutOfReach(wave.age(), model.survival(), covariates);
    }

    @Override
    public String toString() {
        return "outlook for wave " + wave.id();
    }
}
