package org.surgecast.survival.curve;

import java.util.Locale;
import java.util.OptionalDouble;
import org.surgecast.internal.Checks;

/**
 * The time by which a share of spells has ended, with its confidence interval. Each part is empty if it is not reached
 * within follow-up, which says only that it is later. Immutable.
 */
public final class DurationQuantile {
    private final OptionalDouble value;
    private final OptionalDouble lower;
    private final OptionalDouble upper;

    DurationQuantile(OptionalDouble value, OptionalDouble lower, OptionalDouble upper) {
        this.value = value;
        this.lower = lower;
        this.upper = upper;
    }

    /**
     * From its three parts.
     *
     * @since 0.2.0
     */
    public static DurationQuantile of(OptionalDouble value, OptionalDouble lower, OptionalDouble upper) {
        return new DurationQuantile(value, lower, upper);
    }

    /** The point estimate. */
    public OptionalDouble value() {
        return value;
    }

    /** The lower confidence limit. */
    public OptionalDouble lower() {
        return lower;
    }

    /** The upper confidence limit. */
    public OptionalDouble upper() {
        return upper;
    }

    static String show(OptionalDouble time) {
        return time.isPresent()
                ? Checks.show(Double.parseDouble(String.format(Locale.ROOT, "%.6g", time.getAsDouble())))
                : "not reached";
    }

    @Override
    public String toString() {
        return show(value) + " (" + show(lower) + " to " + show(upper) + ")";
    }
}
