package org.surgecast.model.internal.paths;

import org.surgecast.detection.Wave;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;

/**
 * What a simulator expects of a live wave.
 *
 * @param stillRunning element k is P(D ≥ age + k + 1), up to where that is negligible
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record WaveProspect(
        Wave wave,
        Trajectory seen,
        Covariates covariates,
        double chanceReal,
        double[] stillRunning,
        double expectedPeak) {}
