package org.surgecast.corridor;

import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Quantiles;

/** A central interval of a flow, in people a period. Immutable. */
public final class FlowInterval {
    private final double lower;
    private final double upper;

    private FlowInterval(double lower, double upper) {
        this.lower = lower;
        this.upper = upper;
    }

    static FlowInterval ofCorridor(FlowErrors errors, double flow, int step, double level) {
        return new FlowInterval(errors.lower(flow, step, level), errors.upper(flow, step, level));
    }

    static FlowInterval ofReplicates(double[] ascending, double level) {
        double tail = (1 - Checks.level("an interval's level", level)) / 2;
        return new FlowInterval(Quantiles.interpolated(ascending, tail), Quantiles.interpolated(ascending, 1 - tail));
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    /** Whether the flow lies within it, its ends included. */
    public boolean contains(double flow) {
        return lower <= flow && flow <= upper;
    }

    FlowInterval atMost(double limit) {
        return new FlowInterval(Math.min(lower, limit), Math.min(upper, limit));
    }

    @Override
    public String toString() {
        return lower + " to " + upper;
    }
}
