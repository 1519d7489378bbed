package org.surgecast.corridor.internal.future;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.corridor.internal.fitting.TotalErrors;
import org.surgecast.internal.Quantiles;

/** The projected outflows or inflows of all countries, with their bootstrap. Steps count from 0. Thread-safe. */
public final class CountryTotals {
    /** The standard deviation that a scenario's elasticities add to the log of a country's total. */
    public interface Doubt {
        double at(int step, int country);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Drawn(int step, int country, double[] replicates) {}

    private static final double[] NORMALS = IntStream.range(0, TotalErrors.REPLICATES)
            .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv((2 * i + 1.0) / TotalErrors.REPLICATES - 1))
            .toArray();

    private final double[][] totals;
    private final Doubt doubt;
    private final TotalErrors past;
    private final FlowErrors errors;

    /** A total's levels are asked for in a row. Keeping all replicates would take 4 kB a country and step. */
    private volatile @Nullable Drawn latest;

    /** Takes each step's totals, the past errors of that kind of total, and the errors that say how they widen. */
    public CountryTotals(Stream<double[]> byStep, TotalErrors past, FlowErrors errors, Doubt doubt) {
        this.doubt = doubt;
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
            drawn = new Drawn(
                    step,
                    country,
                    blurred(
                            past.replicatesOf(country, totals[step], errors.widening(step + 1)),
                            doubt.at(step, country)));
            latest = drawn;
        }
        return drawn.replicates();
    }

    public double[] replicatesOfSum(int step, double doubtOfSum) {
        return blurred(past.replicatesOfAll(totals[step], errors.widening(step + 1)), doubtOfSum);
    }

    /** Each replicate's distance from their median, in logs, is joined with that of a normal error of the same rank. */
    private static double[] blurred(double[] ascending, double doubt) {
        double median = Quantiles.interpolated(ascending, 0.5);
        if (doubt == 0 || median == 0) {
            return ascending;
        }
        double[] wider = new double[ascending.length];
        Arrays.setAll(wider, i -> {
            double normal = NORMALS[i];
            return median
                    * FastMath.exp(
                            Math.signum(normal) * FastMath.hypot(FastMath.log(ascending[i] / median), doubt * normal));
        });
        return wider;
    }
}
