package org.surgecast.model.internal.paths;

/**
 * What a series' next year is judged against: the threshold of its live wave, or else that for a new one. Both numbers
 * are NaN where no wave can start.
 */
public record WaveBar(double baseline, double threshold, boolean live) {
    /** The part of a year's count that a wave adds. */
    public double excess(double count) {
        return count >= threshold ? count - baseline : 0;
    }
}
