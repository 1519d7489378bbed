package org.surgecast.corridor;

import org.apache.commons.math3.special.Erf;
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

    /** The doubt is the standard deviation that a scenario's elasticities add to the log of the flow. */
    static FlowInterval ofCorridor(FlowErrors errors, double flow, double widening, double level, double doubt) {
        double reach = reach(doubt, (1 + Checks.level("an interval's level", level)) / 2);
        return new FlowInterval(errors.lower(flow, widening, level, reach), errors.upper(flow, widening, level, reach));
    }

    /** The quantile of a normal error with this standard deviation. */
    static double reach(double doubt, double rank) {
        return doubt == 0 ? 0 : doubt * Math.sqrt(2) * Erf.erfInv(Math.max(-0.9999, 2 * rank - 1));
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

    /** No part can be likelier to be large than its whole. */
    FlowInterval within(FlowInterval whole) {
        return new FlowInterval(Math.min(lower, whole.lower), Math.min(upper, whole.upper));
    }

    @Override
    public String toString() {
        return lower + " to " + upper;
    }
}
