package org.surgecast.model.internal.paths;

import java.util.Arrays;
import org.surgecast.detection.Baseline;
import org.surgecast.model.internal.waves.WaveState;

/** Where the waves of one simulated future of a series stand. Mutable. */
final class Path {

    final WaveState wave = new WaveState();
    /** Whether the wave is the one that was live in the reference year. */
    boolean inObservedWave;
    /** Years that must stay low, or the wave that has just ended would only have had a gap. */
    int quietYears;

    /** The counts that a trailing baseline looks at, NaN where unknown; empty for any other baseline. */
    private final double[] window;

    private int oldest;

    Path(double[] window) {
        this.window = window.clone();
    }

    Path duplicate() {
        Path path = new Path(window);
        path.copy(this);
        return path;
    }

    void copy(Path other) {

        wave.copy(other.wave);
        inObservedWave = other.inObservedWave;
        quietYears = other.quietYears;
        oldest = other.oldest;
        if (window.length > 0) {
            System.arraycopy(other.window, 0, window, 0, window.length);
        }
    }

    void observe(double count) {

        if (window.length > 0) {
            window[oldest] = count;
            oldest = (oldest + 1) % window.length;
        }
    }

    boolean hasTrailingBaseline() {
        return window.length > 0;
    }

    /** NaN if the whole window is unknown. */
    double trailingBaseline() {
        double[] sorted = window.clone();
        Arrays.sort(sorted);
        int known = sorted.length;
        while (known > 0 && Double.isNaN(sorted[known - 1])) {
            known--;
        }
        return known == 0 ? Double.NaN : Math.max(Baseline.MINIMUM, (sorted[(known - 1) / 2] + sorted[known / 2]) / 2);
    }
}
