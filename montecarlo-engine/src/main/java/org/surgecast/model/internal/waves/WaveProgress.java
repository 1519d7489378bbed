package org.surgecast.model.internal.waves;

import java.util.List;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.model.internal.dynamics.Approximate;
import org.surgecast.survival.Covariates;

/** How far one wave has come, observed or simulated, and the covariates that move with it. Mutable. */
public final class WaveProgress {
    public static final String LOG_INTENSITY = "log_intensity";
    public static final String PEAK_PER_1000 = "peak_per_1000";
    public static final String LOG_FINAL_INTENSITY = "log_final_intensity";
    public static final String FINAL_PEAK_PER_1000 = "final_peak_per_1000";
    public static final String LOG_COUNT = "log_count";
    public static final String HEADROOM = "headroom";
    public static final String FALL_RISK = "fall_risk";

    /** The covariates that move, in the order of {@link #weightedSum}. */
    static final List<String> COVARIATES = List.of(
            LOG_INTENSITY, PEAK_PER_1000, LOG_FINAL_INTENSITY, FINAL_PEAK_PER_1000, LOG_COUNT, HEADROOM, FALL_RISK);

    private static final double LEAST_FALL_CHANCE = 0.005;

    /** 0 when there is no wave. */
    int age;

    boolean confirmed;
    double baseline;
    double threshold;
    double count;
    double peak;
    double finalPeak;
    /** The chance that the dynamics give to a count below the threshold next year; NaN where there are none. */
    double fallChance = Double.NaN;

    private int highYears;
    private int lastHighAge;

    /** An observed wave as it was known at an age. */
    static WaveProgress of(Wave wave, int age, WaveRule rule) {
        WaveProgress progress = new WaveProgress();
        double[] counts = wave.arrivals();
        progress.start(wave.baseline(), rule.levelFor(wave.baseline()), counts[0], rule);
        progress.admit(counts[0]);
        for (int year = 1; year < age; year++) {
            boolean noGap = year + 1 == wave.duration() || (rule.gapTolerance() == 0 && year < wave.duration());
            if (counts[year] >= progress.threshold || (noGap && !Double.isNaN(counts[year]))) {
                progress.admit(counts[year]);
                progress.goOn(counts[year], rule);
            } else {
                progress.age++;
            }
        }
        if (age == wave.age()) {
            progress.confirmed = wave.status() != WaveStatus.CANDIDATE;
        }
        return progress;
    }

    /** Whether its latest year was low or unknown, which the rule may tolerate. */
    public boolean isInGap() {
        return lastHighAge < age;
    }

    public boolean isConfirmed() {
        return confirmed;
    }

    /** The latest high count over the baseline, and above 0 whatever a user's registry says. */
    double excess() {
        return Math.max(count, threshold) - baseline;
    }

    /** Raises the peak that the wave is expected to reach. */
    void expectPeak(double nowcast) {
        finalPeak = Math.max(peak, nowcast);
    }

    /** These covariates with the moving ones set. */
    Covariates addTo(Covariates fixed) {
        return (Double.isNaN(fallChance) ? fixed : fixed.with(FALL_RISK, fallRisk()))
                .with(LOG_INTENSITY, StrictMath.log(peak / baseline))
                .with(PEAK_PER_1000, peak / 1000)
                .with(LOG_FINAL_INTENSITY, StrictMath.log(finalPeak / baseline))
                .with(FINAL_PEAK_PER_1000, finalPeak / 1000)
                .with(LOG_COUNT, StrictMath.log1p(count))
                .with(HEADROOM, StrictMath.log((1 + count) / (1 + threshold)));
    }

    /** The sum of the values of {@link #addTo} times their weights, without building them. */
    double weightedSum(double[] weights) {
        return weightedLog(weights[0], peak / baseline)
                + weightedLog(weights[2], finalPeak / baseline)
                + (weights[1] * peak + weights[3] * finalPeak) * 0.001
                + weightedLog(weights[4] + weights[5], 1 + count)
                - weightedLog(weights[5], 1 + threshold)
                + weights[6] * fallRisk();
    }

    void start(double frozenBaseline, double frozenThreshold, double firstCount, WaveRule rule) {
        baseline = frozenBaseline;
        threshold = frozenThreshold;
        age = 0;
        highYears = 0;
        peak = 0;
        finalPeak = 0;
        confirmed = false;
        goOn(firstCount, rule);
    }

    void goOn(double highCount, WaveRule rule) {
        lastHighAge = ++age;
        count = highCount;
        peak = highCount > peak ? highCount : peak;
        finalPeak = peak > finalPeak ? peak : finalPeak;
        confirmed |= ++highYears >= rule.minRun() && peak >= rule.minPeak();
    }

    void copy(WaveProgress other) {
        age = other.age;
        lastHighAge = other.lastHighAge;
        confirmed = other.confirmed;
        baseline = other.baseline;
        threshold = other.threshold;
        count = other.count;
        peak = other.peak;
        finalPeak = other.finalPeak;
        highYears = other.highYears;
    }

    /** A user's own registry may call a year high that the rule would not. The threshold then comes down to it. */
    private void admit(double highCount) {
        threshold = Math.min(threshold, Math.max(highCount, baseline + 1));
    }

    private double fallRisk() {
        double chance = 0.5 + Approximate.clip(fallChance - 0.5, 0.5 - LEAST_FALL_CHANCE);
        return Approximate.log(-Approximate.log(1 - chance));
    }

    private static double weightedLog(double weight, double value) {
        return weight == 0 ? 0 : weight * Approximate.log(value);
    }
}
