package org.surgecast.model.internal.simulation;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Poisson counts of any mean. Most means come again and again, as a baseline's does, and those get a table. For one
 * thread.
 *
 * <p>Library samplers are built for one mean and return an {@code int}; these need no set-up and have no such limit.
 * {@code FastMath} is pure Java, so it gives the same bits on every platform.
 */
public final class PoissonDraws {
    private static final double SMALLEST_MEAN_FOR_REJECTION = 10;
    private static final double LARGEST_MEAN_FOR_TABLE = 1e5;
    private static final int DRAWS_BEFORE_TABLE = 8;
    private static final int SLOT_BITS = 8;

    private final UniformRandomProvider rng;
    private final double[] means = new double[1 << SLOT_BITS];
    private final int[] uses = new int[means.length];
    private final @Nullable PoissonTable[] tables = new PoissonTable[means.length];

    public PoissonDraws(UniformRandomProvider rng) {
        this.rng = rng;
    }

    public double draw(double mean) {
        if (mean == 0) {
            return 0;
        }
        int slot = (int) ((Double.doubleToRawLongBits(mean) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SLOT_BITS));
        PoissonTable table = tables[slot];
        if (table != null && means[slot] == mean) {
            return table.draw(rng);
        }
        if (table == null) {
            uses[slot] = means[slot] == mean ? uses[slot] + 1 : 1;
            means[slot] = mean;
            if (uses[slot] == DRAWS_BEFORE_TABLE && mean <= LARGEST_MEAN_FOR_TABLE) {
                tables[slot] = new PoissonTable(mean);
            }
        }
        return drawOnce(mean, rng);
    }

    /** A count with no set-up, for a mean that will not come again. */
    public static double drawOnce(double mean, UniformRandomProvider rng) {
        return mean < SMALLEST_MEAN_FOR_REJECTION ? byInversion(mean, rng) : byRejection(mean, rng);
    }

    /** Adds a count of this mean to each value. */
    public void addTo(double[] values, double mean) {
        PoissonTable table = mean > 0 && mean <= LARGEST_MEAN_FOR_TABLE ? new PoissonTable(mean) : null;
        for (int i = 0; i < values.length; i++) {
            values[i] += table != null ? table.draw(rng) : draw(mean);
        }
    }

    private static double byInversion(double mean, UniformRandomProvider rng) {
        double mass = FastMath.exp(-mean);
        double left = rng.nextDouble() - mass;
        int count = 0;
        while (left > 0 && mass > 0) {
            count++;
            mass *= mean / count;
            left -= mass;
        }
        return count;
    }

    /** Hörmann's transformed rejection with squeeze (PTRS, 1993). */
    private static double byRejection(double mean, UniformRandomProvider rng) {
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        double squeeze = 0.9277 - 3.6224 / (b - 2);
        while (true) {
            double u = rng.nextDouble() - 0.5;
            double v = rng.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double count = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            if (edge >= 0.07 && v <= squeeze) {
                return count;
            }
            if (count >= 0 && (edge >= 0.013 || v <= edge)) {
                double hat = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
                if (FastMath.log(hat) <= count * FastMath.log(mean) - mean - Gamma.logGamma(count + 1)) {
                    return count;
                }
            }
        }
    }
}
