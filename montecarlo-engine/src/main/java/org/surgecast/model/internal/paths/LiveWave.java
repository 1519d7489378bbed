package org.surgecast.model.internal.paths;

import org.jspecify.annotations.Nullable;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveStatus;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.waves.Ages;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.shape.ShapePosterior;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.DurationSampler;
import org.surgecast.survival.SurvivalModel;

/** A live wave as the lifecycle loop sees it: what its duration is conditioned on, and its curve. */
public final class LiveWave {
    final Wave wave;
    final Trajectory seen;

    /** For this wave alone, as its own covariates move. */
    final SurvivalModel survival;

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

    /** Built on first use. A race is harmless: the sampler is immutable. */
    private @Nullable DurationSampler sampler;

    LiveWave(Wave wave, Estimates estimates, ObservedWaves observed, DurationRule rule) {
        this.wave = wave;
        int age = wave.age();

        expectedPeak = Math.max(
                wave.peak(),
                observed.course(wave, age, estimates.survival(), estimates.shape())
                        .expectedPeak());
        covariates = observed.latestCovariates(wave, expectedPeak);
        seen = observed.describer().trajectory(wave, age);
        course = estimates.shape().update(seen);
        boolean candidate = wave.status() == WaveStatus.CANDIDATE;
        chanceReal = candidate ? estimates.candidateChance() : 1;
        overshoot = rule.overshoot(age, estimates.survival(), covariates);
        survival = observed.ownFrom(wave.key(), wave.lastObservedYear()).along(estimates.survival(), age + overshoot);
        survivedAge = candidate ? Math.max(age + 1, observed.describer().rule().minRun()) : age + overshoot;
        outlived = Ages.isOutOfReach(survivedAge, survival, covariates);
    }

    public int age() {
        return wave.age();
    }

    public double chanceReal() {
        return chanceReal;
    }

    /** For a wave that has not outlived its model. */
    DurationSampler sampler() {
        DurationSampler built = sampler;
        if (built == null) {
            built = DurationSampler.of(survival, survivedAge, covariates);
            sampler = built;
        }
        return built;
    }

    WaveProspect prospect() {
        if (outlived) {
            return new WaveProspect(wave, seen, covariates, chanceReal, new double[0], wave.peak());
        }
        double[] mass = survival.remainingMass(survivedAge, covariates);
        int sure = survivedAge - overshoot - wave.age();
        double[] stillRunning = new double[sure + mass.length - 1];
        double later = 0;
        for (int ahead = stillRunning.length - 1; ahead >= 0; ahead--) {
            later += ahead + 1 >= sure ? mass[ahead + 1 - sure] : 0;
            stillRunning[ahead] = chanceReal * later;
        }
        return new WaveProspect(wave, seen, covariates, chanceReal, stillRunning, expectedPeak);
    }
}
