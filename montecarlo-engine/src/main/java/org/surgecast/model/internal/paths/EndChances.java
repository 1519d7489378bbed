package org.surgecast.model.internal.paths;

import org.jspecify.annotations.Nullable;
import org.surgecast.internal.counts.Vectorised;
import org.surgecast.model.internal.waves.WaveHazard;
import org.surgecast.model.internal.waves.WaveState;
import org.surgecast.survival.SurvivalModel;

/**
 * Step 3 of the method: the chance that a path's wave ends this year. It is the survival model's for a wave that is
 * {@linkplain WaveState#isAtRisk at risk}, and else the moving baseline's chance of a fall. For one thread.
 */
final class EndChances {
    private final @Nullable Group observed;
    private final @Nullable Group later;
    private final boolean detectionHeldStill;
    private final double[] chances;
    private final double[] falls;

    /** Without a survival model, waves end as the moving baseline has it. */
    EndChances(StartingPoint start, @Nullable SurvivalModel endsWaves, HeldStill heldStill, int capacity) {
        chances = new double[capacity];
        falls = new double[capacity];
        detectionHeldStill = heldStill.detection();
        observed = endsWaves == null
                ? null
                : new Group(WaveHazard.of(endsWaves, start.observedCovariates(), start.ownCovariates()));
        later = endsWaves == null
                ? null
                : new Group(WaveHazard.of(endsWaves, start.newCovariates(), start.ownCovariates()));
    }

    /** For the paths at these places. The result is by place, and valid until the next call. */
    double[] of(PathColumns paths, int[] places, int size, int ahead, double[] hazardFactors) {
        for (int i = 0; i < size; i++) {
            falls[i] = Math.ceil(paths.paths[places[i]].wave.threshold());
        }
        paths.next.chancesBelow(falls, places, size);
        for (int i = 0; i < size; i++) {
            int place = places[i];
            Path path = paths.paths[place];
            chances[place] = falls[i];
            path.wave.expectFall(falls[i]);
            Group group = path.inObservedWave ? observed : later;
            if (group != null) {
                group.offer(place, path.wave);
            }
            if (detectionHeldStill && path.inObservedWave && !path.wave.isConfirmed()) {
                chances[place] = Math.rint(chances[place]);
            }
        }
        if (observed != null && later != null) {
            observed.drain(paths, ahead, hazardFactors);
            later.drain(paths, ahead, hazardFactors);
        }
        return chances;
    }

    /** The waves that one hazard is asked about. */
    private final class Group {
        private final WaveHazard hazard;
        private final int[] places = new int[chances.length];
        private final WaveState[] waves = new WaveState[chances.length];
        private final double[] values = new double[chances.length];
        private int size;

        Group(WaveHazard hazard) {
            this.hazard = hazard;
        }

        void offer(int place, WaveState wave) {
            places[size] = place;
            size += wave.isAtRisk() ? 1 : 0;
        }

        void drain(PathColumns paths, int ahead, double[] hazardFactors) {
            for (int i = 0; i < size; i++) {
                waves[i] = paths.paths[places[i]].wave;
            }
            hazard.of(waves, size, ahead, values);
            for (int i = 0; i < size; i++) {
                values[i] *= -hazardFactors[paths.draws[places[i]]];
            }
            Vectorised.exp(values, size);
            for (int i = 0; i < size; i++) {
                chances[places[i]] = 1 - values[i];
            }
            size = 0;
        }
    }
}
