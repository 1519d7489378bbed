package org.surgecast.detection;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/**
 * One spell of high arrivals in one series, as known in some year. Ages count from 1 in the year of the start.
 *
 * <p>A {@linkplain #isCensored() censored} wave shows only that its final duration is at least {@link #duration()}.
 * Its peak and intensity may yet grow, so fit hazards on {@link #peakAt}. Immutable and safe to share between threads.
 */
public final class Wave {
    private final SeriesKey key;
    private final int startYear;
    private final int endYear;
    private final WaveStatus status;
    private final boolean censored;
    private final double baseline;
    private final double[] arrivals;

    private Wave(
            SeriesKey key,
            int startYear,
            int endYear,
            WaveStatus status,
            boolean censored,
            double baseline,
            double[] arrivals) {
        this.key = key;
        this.startYear = startYear;
        this.endYear = endYear;
        this.status = status;
        this.censored = censored;
        this.baseline = baseline;
        this.arrivals = arrivals;
    }

    /**
     * A wave whose end year is that of its last known count.
     *
     * @param baseline arrivals a year without the wave, above 0
     * @param arrivals the counts from the start, NaN for unknown: up to the present if the wave is live, or else up to
     *     its end. The first must be known, and so must the last of an ended wave.
     * @throws InvalidInputException if the start year, the baseline or the counts are not as described
     */
    public static Wave of(SeriesKey key, int startYear, WaveStatus status, double baseline, double... arrivals) {
        Checks.between("a wave's start year", startYear, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        Checks.positive("a wave's baseline", baseline);
        double[] counts = arrivals.clone();
        int lastKnown = 0;
        for (int i = 0; i < counts.length; i++) {
            if (!Double.isNaN(counts[i])) {
                Checks.notNegative("a wave's count", counts[i]);
                lastKnown = i;
            }
        }
        boolean live = Objects.requireNonNull(status, "status") != WaveStatus.ENDED;
        if (counts.length == 0 || Double.isNaN(counts[0]) || (!live && lastKnown < counts.length - 1)) {
            throw new InvalidInputException(
                    "the wave of " + key + " from " + startYear + " must start and end with a known count");
        }
        return new Wave(key, startYear, startYear + lastKnown, status, live, baseline, counts);
    }

    /** This wave with an earlier last year at the threshold, as for a live wave in a tolerated gap. */
    public Wave withEndYear(int year) {
        Checks.between("a wave's end year", year, startYear, lastObservedYear());
        double[] counts = isLive() ? arrivals : Arrays.copyOf(arrivals, year - startYear + 1);
        if (Double.isNaN(counts[year - startYear])) {
            throw new InvalidInputException("the wave of " + key + " cannot end in " + year + ", which is unknown");
        }
        return new Wave(key, startYear, year, status, censored, baseline, counts);
    }

    /** This wave marked as one whose end was not seen. */
    public Wave asCensored() {
        return new Wave(key, startYear, endYear, status, true, baseline, arrivals);
    }

    /** Unique in a registry, as in {@code North Dakota/Bhutan/2008}. A slash in a name is escaped with a backslash. */
    public String id() {
        return escape(key.destination()) + "/" + escape(key.origin()) + "/" + startYear;
    }

    public SeriesKey key() {
        return key;
    }

    public int startYear() {
        return startYear;
    }

    /** The last year so far at or above the threshold. */
    public int endYear() {
        return endYear;
    }

    /** The last year of {@link #arrivals()}: the registry's year while live, known or not, and then the end year. */
    public int lastObservedYear() {
        return startYear + arrivals.length - 1;
    }

    /** End − start + 1, in years. */
    public int duration() {
        return endYear - startYear + 1;
    }

    /** Last observed year − start + 1. It exceeds the duration only while a live wave is in a gap or unknown year. */
    public int age() {
        return arrivals.length;
    }

    public WaveStatus status() {
        return status;
    }

    /** Whether it is a candidate or active. */
    public boolean isLive() {
        return status != WaveStatus.ENDED;
    }

    /** Whether its end was not seen: it is live, or unknown years hide its end. */
    public boolean isCensored() {
        return censored;
    }

    /** The baseline of its first year, in arrivals a year. */
    public double baseline() {
        return baseline;
    }

    /** A copy of the counts at ages 1 to {@link #age()}, with NaN for unknown. */
    public double[] arrivals() {
        return arrivals.clone();
    }

    /** The highest count so far. */
    public double peak() {
        return peakAt(age());
    }

    /** The age at which it first reached its peak. */
    public int peakAge() {
        return peakIndex(age()) + 1;
    }

    /** Peak / baseline. */
    public double intensity() {
        return peak() / baseline;
    }

    /** The peak as known at an age from 1 to {@link #age()}. */
    public double peakAt(int age) {
        return arrivals[peakIndex(Checks.between("age", age, 1, age()))];
    }

    private int peakIndex(int age) {
        int peak = 0;
        for (int i = 1; i < age; i++) {
            if (arrivals[i] > arrivals[peak]) {
                peak = i;
            }
        }
        return peak;
    }

    private static String escape(String name) {
        return name.replace("\\", "\\\\").replace("/", "\\/");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wave that
                && key.equals(that.key)
                && startYear == that.startYear
                && endYear == that.endYear
                && status == that.status
                && censored == that.censored
                && Double.compare(baseline, that.baseline) == 0
                && Arrays.equals(arrivals, that.arrivals);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, startYear, endYear, status.name(), censored, baseline, Arrays.hashCode(arrivals));
    }

    @Override
    public String toString() {
        return "Wave[" + key + ", " + startYear + " to " + endYear + ", " + status + (censored ? ", censored" : "")
                + ", baseline " + Checks.show(baseline) + ", " + Arrays.toString(arrivals) + "]";
    }
}
