package org.surgecast.engine;

import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveStatus;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.shape.ShapePosterior;
import org.surgecast.survival.Covariates;

/** A live wave as the lifecycle loop sees it: what its duration is conditioned on, and its curve. */
final class LiveWave {
    private static final double NEGLIGIBLE = 1e-4;

    final Wave wave;
    final Covariates covariates;
    final ShapePosterior course;
    final double chanceReal;
    /** The survival model is conditioned on lasting this long. */
    final int survivedAge;
    /** Taken off a duration drawn from {@link #survivedAge}. */
    final int overshoot;

    LiveWave(WaveModel model, Wave wave) {
        this.wave = wave;
        covariates = model.covariatesOf(wave);
        course = model.shape().update(model.trajectoryOf(wave));
        boolean candidate = wave.status() == WaveStatus.CANDIDATE;
        chanceReal = candidate ? model.candidateChance() : 1;
        // The published ratio S(a + k) / S(a) is the right one for a wave a year older.
        overshoot = model.method() == Method.PLAIN && model.survival().survival(wave.age(), covariates) > 0 ? 1 : 0;
        survivedAge = candidate ? Math.max(wave.age() + 1, model.rule().minRun()) : wave.age() + overshoot;
    }

    WaveOutlook outlook(WaveModel model) {
        double[] mass = model.survival().remainingMass(survivedAge, covariates);
        int sure = survivedAge - overshoot - wave.age();
        double[] stillRunning = new double[sure + mass.length - 1];
        double expectedPeak = wave.peak();
        for (int k = 0; k < mass.length; k++) {
            int remaining = sure + k;
            double chance = chanceReal * mass[k];
            for (int ahead = 0; ahead < remaining; ahead++) {
                stillRunning[ahead] += chance;
            }
            if (chance > NEGLIGIBLE) {
                expectedPeak += chance * Math.max(0, highestAhead(remaining) - wave.peak());
            }
        }
        return new WaveOutlook(wave, covariates, chanceReal, stillRunning, expectedPeak);
    }

    private double highestAhead(int remaining) {
        double highest = 0;
        for (int ahead = 1; ahead <= remaining; ahead++) {
            double excess = course.expectedExcess(wave.age() + remaining, ahead);
            if (excess < highest) {
                break;
            }
            highest = excess;
        }
        return wave.baseline() + highest;
    }
}
