package org.surgecast.shape;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/**
 * The lognormal prior on a wave's peak excess P, given its baseline b (taken as at least 1) and duration D.
 *
 * <pre>
 * log(P / b) ~ N(logRatio + shift + baselineSlope·log b + durationSlope·log(min(D, 15) / 3), logSd²)
 * </pre>
 *
 * <p>The level and the shift are those of the wave's region, or the pooled ones if it has none or one not listed.
 * Duration counts only up to 15 years, so a very long wave is not thereby a very large one. Immutable.
 */
public final class PeakPrior {
    private static final int TYPICAL_DURATION = 3;
    private static final int LONG_DURATION = 15;
    private static final PeakPrior DEFAULTS =
            of(PeakLevel.of(1, new double[PeakLevel.INTENSITY_CLASSES]), Map.of(), 0, 0.5, 1);

    private final PeakLevel pooled;
    private final Map<String, PeakLevel> regions;
    private final double baselineSlope;
    private final double durationSlope;
    private final double logSd;

    private PeakPrior(
            PeakLevel pooled,
            Map<String, PeakLevel> regions,
            double baselineSlope,
            double durationSlope,
            double logSd) {
        this.pooled = Objects.requireNonNull(pooled);
        this.regions = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(regions)));
        this.baselineSlope = Checks.finite("baselineSlope", baselineSlope);
        this.durationSlope = Checks.finite("durationSlope", durationSlope);
        this.logSd = ShapeNoise.checkSd("logSd", logSd);
    }

    /** The prior with the given terms of the formula; {@code logSd} is from 0.01 to 10. */
    public static PeakPrior of(
            PeakLevel pooled,
            Map<String, PeakLevel> regions,
            double baselineSlope,
            double durationSlope,
            double logSd) {
        return new PeakPrior(pooled, regions, baselineSlope, durationSlope, logSd);
    }

    /** A vague prior: logRatio 1, durationSlope 0.5, logSd 1, and every other term 0. */
    public static PeakPrior defaults() {
        return DEFAULTS;
    }

    public PeakLevel pooled() {
        return pooled;
    }

    /** The regions' levels, sorted by name. */
    public Map<String, PeakLevel> regions() {
        return regions;
    }

    public double baselineSlope() {
        return baselineSlope;
    }

    public double durationSlope() {
        return durationSlope;
    }

    public double logSd() {
        return logSd;
    }

    PeakLevel levelOf(Trajectory wave) {
        return wave.region().map(regions::get).orElse(pooled);
    }

    static double baselineTerm(Trajectory wave) {
        return StrictMath.log(Math.max(1, wave.baseline()));
    }

    static double durationTerm(int duration) {
        return Numbers.logYears(Math.min(duration, LONG_DURATION)) - Numbers.logYears(TYPICAL_DURATION);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PeakPrior that
                && pooled.equals(that.pooled)
                && regions.equals(that.regions)
                && Double.compare(baselineSlope, that.baselineSlope) == 0
                && Double.compare(durationSlope, that.durationSlope) == 0
                && Double.compare(logSd, that.logSd) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(pooled, regions, baselineSlope, durationSlope, logSd);
    }

    @Override
    public String toString() {
        return "PeakPrior[pooled=" + pooled + ", regions=" + regions + ", baselineSlope=" + baselineSlope
                + ", durationSlope=" + durationSlope + ", logSd=" + logSd + "]";
    }
}
