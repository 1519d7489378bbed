package org.surgecast.corridor;

/** A central interval of a flow, in people a period. Immutable. */
public final class FlowInterval {
    private final double lower;
    private final double upper;

    FlowInterval(double lower, double upper) {
        this.lower = lower;
        this.upper = upper;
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
