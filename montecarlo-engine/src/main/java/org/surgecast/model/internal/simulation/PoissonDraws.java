package org.surgecast.model.internal.simulation;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.internal.InversionTable;

/**
 * Poisson counts of any mean. A mean that comes again and again, as a baseline's does, gets a table.
 *
 * <p>Library samplers are built for one mean and return an {@code int}; these need no set-up and have no such limit.
 * {@code FastMath} is pure Java, so it gives the same bits on every platform.
 */
public final class PoissonDraws {
    private static final double SMALLEST_MEAN_FOR_REJECTION = 10;
    private static final double LARGEST_MEAN_FOR_TABLE = 1e5;
    private static final int FEWEST_DRAWS_FOR_TABLE = 150;
    private static final int SLOT_BITS = 8;
    private static final double[] LOG_FACTORIALS = IntStream.range(0, 1024)
            .mapToDouble(count -> Gamma.logGamma(count + 1))
            .toArray();

    private PoissonDraws() {}

    /** Replaces each mean by a count. */
    public static void replaceMeans(double[] means, UniformRandomProvider rng) {
        // Equal means share a slot, and are chained in it. So most draws need no branch that could be guessed wrong.
        int[] latest = new int[1 << SLOT_BITS];
        int[] sizes = new int[latest.length];
        int[] earlier = new int[means.length];
        for (int i = 0; i < means.length; i++) {
            int slot = (int) ((Double.doubleToRawLongBits(means[i]) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SLOT_BITS));
            earlier[i] = latest[slot];
            latest[slot] = i;
            sizes[slot]++;
        }
        for (int slot = 0; slot < latest.length; slot++) {
            replaceChain(means, earlier, latest[slot], sizes[slot], rng);
        }
    }

    private static void replaceChain(double[] means, int[] earlier, int last, int size, UniformRandomProvider rng) {
        double usual = size == 0 ? 0 : means[last];
        InversionTable table = size >= FEWEST_DRAWS_FOR_TABLE && usual <= LARGEST_MEAN_FOR_TABLE ? table(usual) : null;
        for (int left = size, i = last; left > 0; left--, i = earlier[i]) {
            means[i] = table != null && means[i] == usual ? table.valueAt(rng.nextLong()) : drawOnce(means[i], rng);
        }
    }

    /** A count with no set-up, for a mean that will not come again. */
    public static double drawOnce(double mean, UniformRandomProvider rng) {
        return mean < SMALLEST_MEAN_FOR_REJECTION ? byInversion(mean, rng) : byRejection(mean, rng);
    }

    /** What fills arrays of one length with counts of one mean, from a generator. For one thread. */
    public static BiConsumer<UniformRandomProvider, double[]> filler(double mean, int length) {
        if (mean > LARGEST_MEAN_FOR_TABLE) {
            return (rng, values) -> Arrays.setAll(values, i -> drawOnce(mean, rng));
        }
        InversionTable table = table(mean);
        int[] counts = new int[length];
        return (rng, values) -> {
            table.fill(rng, counts);
            for (int i = 0; i < length; i++) {
                values[i] = counts[i];
            }
        };
    }

    /** It takes time in √mean. Counts over 9 standard deviations away, with a chance below 1e-16, are left out. */
    private static InversionTable table(double mean) {
        int mode = (int) mean;
        int reach = (int) (9 * Math.sqrt(mean)) + 20;
        int first = Math.max(0, mode - reach);
        double[] masses = new double[mode + reach - first + 1];
        // Masses relative to the mode's need no factorial, and cannot overflow.
        masses[mode - first] = 1;
        for (int count = mode + 1; count <= mode + reach; count++) {
            masses[count - first] = masses[count - first - 1] * (mean / count);
        }
        for (int count = mode; count > first; count--) {
            masses[count - first - 1] = masses[count - first] * (count / mean);
        }
        double[] above = new double[masses.length];
        for (int i = masses.length - 1; i > 0; i--) {
            above[i - 1] = above[i] + masses[i];
        }
        MathArrays.scaleInPlace(1 / (above[0] + masses[0]), above);
        return new InversionTable(first, above);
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
                if (FastMath.log(hat) <= count * FastMath.log(mean) - mean - logFactorial(count)) {
                    return count;
                }
            }
        }
    }

    private static double logFactorial(double count) {
        return count < LOG_FACTORIALS.length ? LOG_FACTORIALS[(int) count] : Gamma.logGamma(count + 1);
    }
}
