package org.surgecast.corridor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.corridor.internal.fitting.TotalErrors;

/** How often intervals that were calibrated on earlier periods held the last period's flows. Immutable. */
public final class IntervalCoverage {
    private final String group;
    private int cases;
    private int within50;
    private int within90;

    private IntervalCoverage(String group) {
        this.group = group;
    }

    static List<IntervalCoverage> of(FlowErrors errors, Matrix predicted, Matrix observed) {
        List<IntervalCoverage> groups = new ArrayList<>(errors.corridors().binNames().stream()
                .map(IntervalCoverage::new)
                .toList());
        double[] flows = Matrix.byCorridor(predicted.size(), predicted::at);
        double[] outcomes = Matrix.byCorridor(predicted.size(), observed::at);
        for (int corridor = 0; corridor < flows.length; corridor++) {
            double flow = flows[corridor];
            groups.get(errors.bin(flow))
                    .add(outcomes[corridor], level -> FlowInterval.ofCorridor(errors, flow, 1, level, 0));
        }
        Matrix comparable = predicted.whereKnownIn(observed);
        groups.add(ofTotals("outflows", errors.outflows(), comparable.outflows(), observed.outflows()));
        groups.add(ofTotals("inflows", errors.inflows(), comparable.inflows(), observed.inflows()));
        return groups.stream().filter(coverage -> coverage.cases > 0).toList();
    }

    /** A bin of corridors by size, "zero", "low", "medium" or "high"; or countries' "outflows" or "inflows". */
    public String group() {
        return group;
    }

    /** The number of outcomes, at least 1. */
    public int cases() {
        return cases;
    }

    /** The share within the 50% interval. */
    public double cover50() {
        return (double) within50 / cases;
    }

    /** The share within the 90% interval. */
    public double cover90() {
        return (double) within90 / cases;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s: %.3f and %.3f of %d cases", group, cover50(), cover90(), cases);
    }

    private static IntervalCoverage ofTotals(String group, TotalErrors errors, double[] totals, double[] outcomes) {
        IntervalCoverage coverage = new IntervalCoverage(group);
        for (int country = 0; country < totals.length; country++) {
            double[] replicates = errors.replicatesOf(country, totals, 1);
            coverage.add(outcomes[country], level -> FlowInterval.ofReplicates(replicates, level));
        }
        return coverage;
    }

    private void add(double outcome, DoubleFunction<FlowInterval> intervalAt) {
        if (!Double.isNaN(outcome)) {
            cases++;
            within50 += intervalAt.apply(0.5).contains(outcome) ? 1 : 0;
            within90 += intervalAt.apply(0.9).contains(outcome) ? 1 : 0;
        }
    }
}
