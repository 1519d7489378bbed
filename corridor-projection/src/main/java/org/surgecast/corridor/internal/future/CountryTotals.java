package org.surgecast.corridor.internal.future;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.corridor.internal.fitting.TotalErrors;

/** The projected outflows or inflows of all countries, with their bootstrap. Steps count from 0. Thread-safe. */
public final class CountryTotals {
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Drawn(int step, int country, double[] replicates) {}

    private final double[][] totals;
    private final TotalErrors past;
    private final FlowErrors errors;

    /** A total's levels are asked for in a row. Keeping all replicates would take 4 kB a country and step. */
    private volatile @Nullable Drawn latest;

    /** Takes each step's totals, the past errors of that kind of total, and the errors that say how they widen. */
    public CountryTotals(Stream<double[]> byStep, TotalErrors past, FlowErrors errors) {
        this.totals = byStep.toArray(double[][]::new);
        this.past = past;
        this.errors = errors;
    }

    public double at(int step, int country) {
        return totals[step][country];
    }

    public double sum(int step) {
        return Arrays.stream(totals[step]).sum();
    }

    /** Ascending. The array is shared, not copied. */
    public double[] replicates(int step, int country) {
        Drawn drawn = latest;
        if (drawn == null || drawn.step() != step || drawn.country() != country) {
            drawn = new Drawn(step, country, past.replicatesOf(country, totals[step], errors.widening(step + 1)));
            latest = drawn;
        }
        return drawn.replicates();
    }

    public double[] replicatesOfSum(int step) {
        return past.replicatesOfAll(totals[step], errors.widening(step + 1));
    }
}
