package org.surgecast.internal.counts;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * Functions for the innermost loop, from small tables. They are several times faster than {@code StrictMath}, and
 * like it give the same bits on every platform.
 */
public final class Approximate {
    private static final int BITS = 8;
    private static final int CELLS = 1 << BITS;
    private static final double LN_2 = StrictMath.log(2);
    private static final double LARGEST_EXPONENT = 700;
    private static final double[] POWERS_OF_2 = new double[CELLS];
    private static final double[] LOGS = new double[CELLS];
    private static final double[] INVERSES = new double[CELLS];

    private static final double NORMAL_REACH = 6;
    private static final int NORMAL_CELLS_PER_UNIT = 64;
    private static final double[] NORMAL_CDF = IntStream.rangeClosed(
                    0, (int) (2 * NORMAL_REACH * NORMAL_CELLS_PER_UNIT) + 1)
            .mapToDouble(i -> Erf.erfc((NORMAL_REACH - (double) i / NORMAL_CELLS_PER_UNIT) / Math.sqrt(2)) / 2)
            .toArray();

    private static final int NORMAL_BITS = 12;
    private static final double[] NORMAL_QUANTILES = IntStream.range(0, 1 << NORMAL_BITS)
            .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv((2 * i + 1.0) / (1 << NORMAL_BITS) - 1))
            .toArray();

    static {
        for (int i = 0; i < CELLS; i++) {
            double middle = 1 + (i + 0.5) / CELLS;
            POWERS_OF_2[i] = StrictMath.pow(2, (double) i / CELLS);
            LOGS[i] = StrictMath.log(middle);
            INVERSES[i] = 1 / middle;
        }
    }

    private Approximate() {}

    /** To 1e-8 relative. The argument is held within ±700. */
    public static double exp(double x) {
        double held = clip(x, LARGEST_EXPONENT);
        int cells = (int) (held * (CELLS / LN_2));
        double rest = held - cells * (LN_2 / CELLS);
        double scale = Double.longBitsToDouble((long) ((cells >> BITS) + Double.MAX_EXPONENT) << 52);
        return scale * POWERS_OF_2[cells & (CELLS - 1)] * (1 + rest + 0.5 * rest * rest);
    }

    /** To 1e-8 absolute, for a finite argument above 0. */
    public static double log(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int cell = (int) (bits >>> (52 - BITS)) & (CELLS - 1);
        double mantissa = Double.longBitsToDouble((bits & 0x000f_ffff_ffff_ffffL) | 0x3ff0_0000_0000_0000L);
        double rest = mantissa * INVERSES[cell] - 1;
        return ((int) (bits >>> 52) - Double.MAX_EXPONENT) * LN_2 + LOGS[cell] + rest - 0.5 * rest * rest;
    }

    /** Φ to 1e-5 absolute, always above 0 and below 1. */
    public static double normalCdf(double x) {
        return interpolate(NORMAL_CDF, (clip(x, NORMAL_REACH) + NORMAL_REACH) * NORMAL_CELLS_PER_UNIT);
    }

    /** One of 4,096 equally likely values of a standard normal, picked by random bits. */
    public static double normal(long bits) {
        return NORMAL_QUANTILES[(int) (bits >>> (Long.SIZE - NORMAL_BITS))];
    }

    /** 1 / (1 + e^−x). */
    public static double logistic(double logit) {
        return 1 / (1 + exp(-logit));
    }

    /** The table's value at a fractional index, which is below its last. */
    public static double interpolate(double[] table, double index) {
        int cell = (int) index;
        return table[cell] + (index - cell) * (table[cell + 1] - table[cell]);
    }

    /** Holds a value within ±limit. Unlike {@code Math.min} it spends no time on NaN and −0. */
    public static double clip(double x, double limit) {
        return x > limit ? limit : x < -limit ? -limit : x;
    }
}
