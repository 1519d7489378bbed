package org.surgecast.model.internal.waves;

import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.model.internal.baseline.NextYear;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.survival.Covariates;

/** How far one wave has come, observed or simulated. Mutable. */
public final class WaveState {
    private static final double LEAST_FALL_CHANCE = 0.005;

    private int age;
    private boolean confirmed;
    private double baseline;
    private double threshold;
    private double count;
    private double peak;
    private double finalPeak;
    private double fallChance = Double.NaN;
    private int highYears;
    private int lastHighAge;

    /** An observed wave as it was known at an age. */
    public static WaveState of(Wave wave, int age, WaveRule rule) {
        WaveState state = new WaveState();
        double[] counts = wave.arrivals();
        state.start(wave.baseline(), rule.levelFor(wave.baseline()), counts[0], rule);
        state.admit(counts[0]);
        for (int year = 1; year < age; year++) {
            boolean noGap = year + 1 == wave.duration() || (rule.gapTolerance() == 0 && year < wave.duration());
            if (counts[year] >= state.threshold || (noGap && !Double.isNaN(counts[year]))) {
                state.admit(counts[year]);
                state.goOn(counts[year], rule);
            } else {
                state.age++;
            }
        }
        if (age == wave.age()) {
            state.confirmed = wave.status() != WaveStatus.CANDIDATE;
        }
        return state;
    }

    /** 0 when there is no wave. */
    public int age() {
        return age;
    }

    public double baseline() {
        return baseline;
    }

    public double threshold() {
        return threshold;
    }

    /** The latest high count. */
    public double count() {
        return count;
    }

    public double peak() {
        return peak;
    }

    /** The peak that it is expected to reach. */
    double finalPeak() {
        return finalPeak;
    }

    /** The moving baseline's chance of a count below the threshold next year; NaN where there is none. */
    public double fallChance() {
        return fallChance;
    }

    public void expectFall(double chance) {
        fallChance = chance;
    }

    public void end() {
        age = 0;
    }

    /** Whether its latest year was low or unknown, which the rule may tolerate. */
    public boolean isInGap() {
        return lastHighAge < age;
    }

    /** Whether the survival model decides its end: it is confirmed, and its latest year was high. */
    public boolean isAtRisk() {
        return confirmed && !isInGap();
    }

    public boolean isConfirmed() {
        return confirmed;
    }

    /** The latest high count over the baseline, and above 0 whatever a user's registry says. */
    public double excess() {
        return Math.max(count, threshold) - baseline;
    }

    /** The part of its latest count that it adds: none without a wave. */
    public double excessOf(double latest) {
        // A branch would often be guessed wrong.
        return (-age >>> (Integer.SIZE - 1)) * (latest - baseline) + 0.0;
    }

    /** Raises the peak that the wave is expected to reach. */
    public void expectPeak(double nowcast) {
        finalPeak = Math.max(peak, nowcast);
    }

    /** These covariates with the moving ones set. */
    public Covariates addTo(Covariates fixed) {
        Covariates x = fixed;
        for (HazardCovariate covariate : HazardCovariate.ALL) {
            double value = covariate.formula == null ? Double.NaN : covariate.formula.of(this);
            x = Double.isNaN(value) ? x : x.with(covariate.name(), value);
        }
        return x;
    }

    public void start(double frozenBaseline, double frozenThreshold, double firstCount, WaveRule rule) {
        baseline = frozenBaseline;
        threshold = frozenThreshold;
        age = 0;
        highYears = 0;
        peak = 0;
        finalPeak = 0;
        confirmed = false;
        goOn(firstCount, rule);
    }

    public void goOn(double highCount, WaveRule rule) {
        lastHighAge = ++age;
        count = highCount;
        peak = Math.max(peak, highCount);
        finalPeak = Math.max(finalPeak, peak);
        confirmed |= ++highYears >= rule.minRun() && peak >= rule.minPeak();
    }

    public void copy(WaveState other) {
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

    /** The chance of a fall on the scale of a log hazard. */
    double fallRisk() {
        if (Double.isNaN(fallChance)) {
            return Double.NaN;
        }
        double chance = 0.5 + Approximate.clip(fallChance - 0.5, 0.5 - LEAST_FALL_CHANCE);
        return Approximate.log(-Approximate.log(1 - chance));
    }

    /** The median level of next year, if the wave lasts. */
    public double medianIfLasting(NextYear year) {
        return year.levelQuantile((1 + fallChance) / 2);
    }

    /** The level that the shape model's growth of the excess leads to, less that median. */
    public double shapeGap(double growth, NextYear year) {
        return SeriesState.levelOf(baseline + growth * excess()) - medianIfLasting(year);
    }
}
