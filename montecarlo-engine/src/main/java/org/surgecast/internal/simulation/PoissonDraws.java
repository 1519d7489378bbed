package org.surgecast.internal.simulation;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Poisson counts whose mean changes with every draw.
 *
 * <p>Library samplers are built for one mean and return an {@code int}; these need no set-up and have no such limit.
 * {@code FastMath} is pure Java, so it gives the same bits on every platform.
 */
public final class PoissonDraws {
    private static final double SMALLEST_MEAN_FOR_REJECTION = 10;

    private PoissonDraws() {}

    public static double draw(double mean, UniformRandomProvider rng) {
        if (mean == 0) {
            return 0;
        }
        return mean < SMALLEST_MEAN_FOR_REJECTION ? byInversion(mean, rng) : byRejection(mean, rng);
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
