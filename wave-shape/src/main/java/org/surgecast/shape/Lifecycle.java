package org.surgecast.shape;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/**
 * The whole course of one wave: its expected excess at age τ is P·f(τ), in arrivals a year above the baseline.
 *
 * <pre>
 * f(τ) = (τ / T)^γ↑                        for τ ≤ T
 * f(τ) = ((D − τ + 1) / (D − T + 1))^γ↓    for T &lt; τ ≤ D
 * f(τ) = 0                                 for τ &gt; D
 * </pre>
 *
 * <p>D is the duration, T the age at the peak and P the excess at the peak. Immutable.
 */
public final class Lifecycle {
    /** The longest wave, in years, that the shape models accept. */
    public static final int MAX_DURATION = 2000;

    private final int duration;
    private final int peakAge;
    private final double peakExcess;
    private final double riseExponent;
    private final double declineExponent;

    private Lifecycle(int duration, int peakAge, double peakExcess, double riseExponent, double declineExponent) {
        this.duration = Checks.between("duration", duration, 1, MAX_DURATION);
        this.peakAge = Checks.between("peakAge", peakAge, 1, duration);
        this.peakExcess = Checks.notNegative("peakExcess", peakExcess);
        this.riseExponent = Checks.positive("riseExponent", riseExponent);
        this.declineExponent = Checks.positive("declineExponent", declineExponent);
    }

    /**
     * The curve with the given D, T, P, γ↑ and γ↓. Exponents of 1 make a triangle.
     *
     * @throws org.surgecast.InvalidInputException if a value is out of range
     */
    public static Lifecycle of(
            int duration, int peakAge, double peakExcess, double riseExponent, double declineExponent) {
        return new Lifecycle(duration, peakAge, peakExcess, riseExponent, declineExponent);
    }

    public int duration() {
        return duration;
    }

    public int peakAge() {
        return peakAge;
    }

    public double peakExcess() {
        return peakExcess;
    }

    public double riseExponent() {
        return riseExponent;
    }

    public double declineExponent() {
        return declineExponent;
    }

    /** P·f(age), which is 0 beyond the duration. The first year has age 1. */
    public double excessAt(int age) {
        if (Checks.atLeast("age", age, 1) > duration) {
            return 0;
        }
        return peakExcess
                * StrictMath.pow(triangle(age, duration, peakAge), age <= peakAge ? riseExponent : declineExponent);
    }

    /** f(age) with both exponents 1. */
    static double triangle(long age, int duration, int peakAge) {
        return age <= peakAge ? (double) age / peakAge : Math.max(0, duration - age + 1.0) / (duration - peakAge + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lifecycle that
                && duration == that.duration
                && peakAge == that.peakAge
                && Double.compare(peakExcess, that.peakExcess) == 0
                && Double.compare(riseExponent, that.riseExponent) == 0
                && Double.compare(declineExponent, that.declineExponent) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(duration, peakAge, peakExcess, riseExponent, declineExponent);
    }

    @Override
    public String toString() {
        return "Lifecycle[duration=" + duration + ", peakAge=" + peakAge + ", peakExcess=" + peakExcess
                + ", riseExponent=" + riseExponent + ", declineExponent=" + declineExponent + "]";
    }
}
