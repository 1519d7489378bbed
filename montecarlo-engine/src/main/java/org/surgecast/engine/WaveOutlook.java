package org.surgecast.engine;

import java.util.Optional;
import org.surgecast.detection.Wave;
import org.surgecast.internal.Checks;
import org.surgecast.model.WaveModel;
import org.surgecast.model.internal.paths.WaveProspect;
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
    private final WaveModel model;
    private final Trajectory seen;
    private final Wave wave;
    private final Covariates covariates;
    private final double chanceInWave;
    private final double chanceReal;
    private final double[] stillRunning;
    private final double expectedPeak;

    WaveOutlook(WaveProspect prospect, WaveModel model, double chanceInWave) {
        this.chanceInWave = chanceInWave;
        this.model = model;
        this.seen = prospect.seen();
        this.wave = prospect.wave();
        this.covariates = prospect.covariates();
        this.chanceReal = prospect.chanceReal();
        this.stillRunning = prospect.stillRunning();
        this.expectedPeak = prospect.expectedPeak();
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

    /** E[D − a], in years. */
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
