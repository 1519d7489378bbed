package org.surgecast.corridor.internal.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surgecast.corridor.internal.data.Matrix;

/**
 * Multiplies each flow by exp(λ of its destination − λ of its origin), so that each country's net migration lies within
 * its bounds. Of all flows that do, these are the nearest to the given ones in relative entropy.
 */
public final class NetFlows {
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_SWEEPS = 5000;

    /** Bounds that the corridors cannot meet would drive a factor to 0 or to infinity. */
    private static final double LARGEST_FACTOR = 1000;

    private NetFlows() {}

    /** Solves for one country after another. */
    public static Matrix fit(Matrix flows, double[] lowest, double[] highest) {
        int size = flows.size();
        double[] factors = new double[size];
        Arrays.fill(factors, 1);
        double change = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > TOLERANCE; sweep++) {
            change = 0;
            for (int i = 0; i < size; i++) {
                double in = 0;
                double out = 0;
                for (int other = 0; other < size; other++) {
                    in += flows.at(other, i) / factors[other];
                    out += flows.at(i, other) * factors[other];
                }
                double factor = factor(in, out, Math.max(lowest[i], Math.min(highest[i], in - out)));
                change = Math.max(change, Math.abs(factor / factors[i] - 1));
                factors[i] = factor;
            }
        }
        return Matrix.of(size, (from, to) -> flows.at(from, to) * factors[to] / factors[from]);
    }

    /** The largest miss, relative to a country's flows in and out together. */
    public static double error(Matrix flows, double[] lowest, double[] highest) {
        double[] in = flows.inflows();
        double[] out = flows.outflows();
        return IntStream.range(0, in.length)
                .mapToDouble(i -> Math.max(lowest[i] - (in[i] - out[i]), in[i] - out[i] - highest[i])
                        / Math.max(1, in[i] + out[i]))
                .reduce(0, Math::max);
    }

    /** The x for which in × x − out / x is the net flow wanted. */
    private static double factor(double in, double out, double net) {
        if (net == in - out) {
            return 1;
        }
        double root = Math.sqrt(net * net + 4 * in * out);
        double x = net > 0 ? (net + root) / (2 * in) : 2 * out / (root - net);
        return Double.isNaN(x) ? 1 : Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, x));
    }
}
