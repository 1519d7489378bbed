package org.surgecast.engine;

import org.surgecast.detection.Wave;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;

/**
 * What the model expects of one live wave or candidate, of age a and final duration D, in years.
 *
 * <p>A candidate's figures allow for its failing. Scenarios change none of them. Immutable.
 */
public final class WaveOutlook {
    private final Wave wave;
    private final Covariates covariates;
    private final double chanceReal;
    private final double[] stillRunning;
    private final double expectedPeak;

    /** Takes P(D ≥ a + k) for k from 1, up to where it is negligible. */
    WaveOutlook(Wave wave, Covariates covariates, double chanceReal, double[] stillRunning, double expectedPeak) {
        this.wave = wave;
        this.covariates = covariates;
        this.chanceReal = chanceReal;
        this.stillRunning = stillRunning;
        this.expectedPeak = expectedPeak;
    }

    /** The wave as observed. */
    public Wave wave() {
        return wave;
    }

    /** The covariates that its hazard rests on. */
    public Covariates covariates() {
        return covariates;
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

    @Override
    public String toString() {
        return "outlook for wave " + wave.id();
    }
}
