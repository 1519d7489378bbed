package org.surgecast.survival;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/** What the hazard does after the last observed time T, where the data say nothing. Every rule ends every spell. */
public final class TailRule {
    /** The rules, by name. More may be added. */
    public enum Kind {
        /** See {@link TailRule#averageHazard}. */
        AVERAGE_HAZARD,
        /** See {@link TailRule#constantHazard}. */
        CONSTANT_HAZARD,
        /** See {@link TailRule#immediateEnd}. */
        IMMEDIATE_END
    }

    private final Kind kind;
    private final double rate;

    private TailRule(Kind kind, double rate) {
        this.kind = kind;
        this.rate = rate;
    }

    /**
     * The default: the hazard goes on at its average over the observed times, so H(t) = H(T) × t / T. A curve without
     * events has no such rate, and refuses times after T.
     */
    public static TailRule averageHazard() {
        return new TailRule(Kind.AVERAGE_HAZARD, 0);
    }

    /**
     * H(t) = H(T) + rate × (t − T), with a rate above 0 per unit of time.
     *
     * @throws org.surgecast.InvalidInputException unless {@code rate} is finite and above 0
     */
    public static TailRule constantHazard(double rate) {
        return new TailRule(Kind.CONSTANT_HAZARD, Checks.positive("the tail's hazard rate", rate));
    }

    /** S(t) = 0 for every t after T. */
    public static TailRule immediateEnd() {
        return new TailRule(Kind.IMMEDIATE_END, 0);
    }

    /** Which rule this is. */
    public Kind kind() {
        return kind;
    }

    /** The rate given to {@link #constantHazard}; empty for the other rules. */
    public OptionalDouble rate() {
        return kind == Kind.CONSTANT_HAZARD ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    double rateAfter(double lastTime, double lastHazard) {
        return switch (kind) {
            case AVERAGE_HAZARD -> lastHazard == 0 ? 0 : lastHazard / lastTime;
            case CONSTANT_HAZARD -> rate;
            case IMMEDIATE_END -> Double.POSITIVE_INFINITY;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TailRule that && kind == that.kind && Double.compare(rate, that.rate) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + Double.hashCode(rate);
    }

    @Override
    public String toString() {
        return kind == Kind.CONSTANT_HAZARD ? kind + "(" + rate + ")" : kind.toString();
    }
}
