package org.surgecast.engine;

import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveStatus;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.model.internal.waves.Ages;
import org.surgecast.model.internal.waves.ModelAccess;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.model.internal.waves.WaveProspect;
import org.surgecast.shape.ShapePosterior;
import org.surgecast.survival.Covariates;

/** A live wave as the lifecycle loop sees it: what its duration is conditioned on, and its curve. */
final class LiveWave {
    final Wave wave;
    final Covariates covariates;
    final ShapePosterior course;
    final double chanceReal;
    /** The survival model is conditioned on lasting this long. */
    final int survivedAge;
    /** Taken off a duration drawn from {@link #survivedAge}. */
    final int overshoot;
    /** Whether the survival model gave it no chance of lasting that long. It then ends now, as under every method. */
    final boolean outlived;

    private final double expectedPeak;

    LiveWave(WaveModel model, ObservedWaves observed, Wave wave) {
        this.wave = wave;
        expectedPeak = Math.max(
                wave.peak(),
                observed.course(wave, wave.age(), model.survival(), model.shape())
                        .expectedPeak());
        covariates = observed.latestCovariates(wave, expectedPeak);
        course = model.shape().update(ModelAccess.partsOf(model).traits().trajectory(wave, wave.age()));
        boolean candidate = wave.status() == WaveStatus.CANDIDATE;
        chanceReal = candidate ? model.candidateChance() : 1;
        // The published ratio S(a + k) / S(a) is the right one for a wave a year older.
        overshoot = model.method() == Method.PLAIN && model.survival().survival(wave.age(), covariates) > 0 ? 1 : 0;
        survivedAge = candidate ? Math.max(wave.age() + 1, model.rule().minRun()) : wave.age() + overshoot;
        outlived = Ages.isOutOfReach(survivedAge, model.survival(), covariates);
    }

    WaveProspect prospect(WaveModel model) {
        if (outlived) {
            return new WaveProspect(wave, covariates, chanceReal, new double[0], wave.peak());
        }
        double[] mass = model.survival().remainingMass(survivedAge, covariates);
        int sure = survivedAge - overshoot - wave.age();
        double[] stillRunning = new double[sure + mass.length - 1];
        double later = 0;
        for (int ahead = stillRunning.length - 1; ahead >= 0; ahead--) {
            later += ahead + 1 >= sure ? mass[ahead + 1 - sure] : 0;
            stillRunning[ahead] = chanceReal * later;
        }
        return new WaveProspect(wave, covariates, chanceReal, stillRunning, expectedPeak);
    }
}
