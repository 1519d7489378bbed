package org.surgecast.shape;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * The yearly arrivals of one wave, from its first year (age 1) to the latest, and the baseline that it rose from.
 *
 * <p>The excess of a year is its arrivals less the baseline. It is NaN for an unknown year, and can be 0 or less in a
 * gap that the wave rule tolerates. Immutable.
 */
public final class Trajectory {
    private final double baseline;
    private final double[] arrivals;
    private final @Nullable String region;
    private final int peakAge;

    private Trajectory(double baseline, double[] arrivals, @Nullable String region, int peakAge) {
        this.baseline = baseline;
        this.arrivals = arrivals;
        this.region = region;
        this.peakAge = peakAge;
    }

    /**
     * Describes a wave.
     *
     * @param baseline the arrivals a year expected without the wave
     * @param arrivals one count a year, NaN where unknown; at least one must be known
     * @throws InvalidInputException if the baseline or a count is negative or infinite, or no count is known
     */
    public static Trajectory of(double baseline, double... arrivals) {
        Checks.notNegative("baseline", baseline);
        double[] counts = arrivals.clone();
        Checks.between("the number of years in a wave", counts.length, 1, Lifecycle.MAX_DURATION);
        int peakAge = 0;
        for (int age = 1; age <= counts.length; age++) {
            double count = counts[age - 1];
            if (count < 0 || Double.isInfinite(count)) {
                Checks.notNegative("arrivals at age " + age, count);
            }
            if (!Double.isNaN(count) && (peakAge == 0 || count > counts[peakAge - 1])) {
                peakAge = age;
            }
        }
        if (peakAge == 0) {
            throw new InvalidInputException("a wave needs a known count, but all of its years are unknown");
        }
        return new Trajectory(baseline, counts, null, peakAge);
    }

    /**
     * A copy with the region of origin, which selects the prior on the peak.
     *
     * @throws InvalidInputException if {@code region} is blank
     */
    public Trajectory withRegion(String region) {
        return new Trajectory(baseline, arrivals, Checks.notBlank("region", region), peakAge);
    }

    /** The number of years so far, unknown ones included. */
    public int age() {
        return arrivals.length;
    }

    public double baseline() {
        return baseline;
    }

    public Optional<String> region() {
        return Optional.ofNullable(region);
    }

    /** The count at an age from 1 to {@link #age()}, or NaN if it is unknown. */
    public double arrivalsAt(int age) {
        return arrivals[Checks.between("age", age, 1, arrivals.length) - 1];
    }

    /** The count less the baseline at an age from 1 to {@link #age()}, or NaN if it is unknown. */
    public double excessAt(int age) {
        return arrivalsAt(age) - baseline;
    }

    /** The largest known count, baseline included. */
    public double peak() {
        return arrivals[peakAge - 1];
    }

    /** The first age with the largest known count. */
    public int peakAge() {
        return peakAge;
    }

    /** Orders waves by content, so that sums over them have the same bits however they were listed. */
    static int compare(Trajectory one, Trajectory other) {
        int order = Arrays.compare(one.arrivals, other.arrivals);
        if (order == 0) {
            order = Double.compare(one.baseline, other.baseline);
        }
        return order != 0
                ? order
                : one.region().orElse("").compareTo(other.region().orElse(""));
    }

    /** Rejects a duration that this wave has already outlived, or that no table covers. */
    int checkDuration(int duration) {
        return Checks.between("duration", duration, arrivals.length, Lifecycle.MAX_DURATION);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trajectory that && compare(this, that) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(baseline, Arrays.hashCode(arrivals), region);
    }

    @Override
    public String toString() {
        return "Trajectory[baseline=" + baseline + ", arrivals=" + Arrays.toString(arrivals)
                + (region == null ? "" : ", region=" + region) + "]";
    }
}
