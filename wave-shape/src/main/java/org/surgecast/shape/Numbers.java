package org.surgecast.shape;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.internal.Checks;

/** The arithmetic that the lifecycle model's parts share. */
final class Numbers {
    private static final double SQRT_2 = Math.sqrt(2);
    private static final int CELLS = 4096;
    private static final int EXACT_CELLS = 16;
    private static final double[] LOGS = IntStream.rangeClosed(0, Lifecycle.MAX_DURATION)
            .mapToDouble(StrictMath::log)
            .toArray();
    private static final double[] NORMAL_QUANTILES = IntStream.rangeClosed(0, CELLS)
            .mapToDouble(cell -> normalQuantile((double) cell / CELLS))
            .toArray();
    private static final double[] TAIL_NUMERATOR = {
        0.0352624965998911,
        0.700383064443688,
        6.37396220353165,
        33.912866078383,
        112.079291497871,
        221.213596169931,
        220.206867912376
    };
    private static final double[] TAIL_DENOMINATOR = {
        0.0883883476483184,
        1.75566716318264,
        16.064177579207,
        86.7807322029461,
        296.564248779674,
        637.333633378831,
        793.826512519948,
        440.413735824752
    };

    private Numbers() {}

    /** Gives the same bits anywhere, as it uses only tables and arithmetic, and is faster than StrictMath. */
    static double exp(double value) {
        return FastMath.exp(value);
    }

    static double logYears(int years) {
        return LOGS[years];
    }

    /** To 1e-15 absolute. Hart's rational form (1968) is ten times as fast as the library's series, where it holds. */
    static double normalCdf(double z) {
        double size = Math.abs(z);
        if (size > 7) {
            return z > 9 ? 1 : Erf.erfc(-z / SQRT_2) / 2;
        }
        double tail = FastMath.exp(-z * z / 2) * polynomial(TAIL_NUMERATOR, size) / polynomial(TAIL_DENOMINATOR, size);
        return z > 0 ? 1 - tail : tail;
    }

    private static double polynomial(double[] highestFirst, double x) {
        double value = 0;
        for (double coefficient : highestFirst) {
            value = value * x + coefficient;
        }
        return value;
    }

    static double normalQuantile(double probability) {
        return SQRT_2 * Erf.erfInv(2 * probability - 1);
    }

    /** Draws N(0, 1) by inversion, to within 0.0002. Library samplers would need an object for each generator. */
    static double drawNormal(UniformRandomProvider rng) {
        double uniform = Math.max(rng.nextDouble(), 0x1p-53);
        int cell = (int) (uniform * CELLS);
        if (cell < EXACT_CELLS || cell >= CELLS - EXACT_CELLS) {
            return normalQuantile(uniform);
        }
        double low = NORMAL_QUANTILES[cell];
        return low + (uniform * CELLS - cell) * (NORMAL_QUANTILES[cell + 1] - low);
    }

    /** Draws an index in proportion to its step in the running sums. */
    static int drawIndex(double[] runningSums, UniformRandomProvider rng) {
        int low = 0;
        int high = runningSums.length - 1;
        double target = rng.nextDouble() * runningSums[high];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (runningSums[middle] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    static double[] runningSums(double[] values) {
        double[] sums = values.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }

    /** Scales positive weights to a sum of 1. Those that have it already keep their bits, as saved models need. */
    static double[] shares(String name, double[] weights) {
        Checks.atLeast("the length of " + name, weights.length, 1);
        double[] shares = weights.clone();
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += Checks.positive(name + "[" + i + "]", shares[i]);
        }
        double divisor = Math.abs(Checks.finite("the sum of " + name, sum) - 1) < 1e-12 ? 1 : sum;
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= divisor;
        }
        return shares;
    }
}
