package org.surgecast.shape;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How far a year's excess strays from the wave's curve: by a lognormal factor with mean 1.
 *
 * <p>The variance of its log is w·smallSd² + (1 − w)·largeSd², where w = 1 / √max(1, size). The size is the mean of
 * the wave's earlier known counts, or its baseline if there are none; a year's own count does not set its noise.
 * Immutable.
 */
public final class ShapeNoise {
    static final double MIN_SD = 0.01;
    static final double MAX_SD = 10;

    private static final ShapeNoise DEFAULTS = of(0.7, 0.4);

    private final double smallSd;
    private final double largeSd;

    private ShapeNoise(double smallSd, double largeSd) {
        this.smallSd = smallSd;
        this.largeSd = largeSd;
    }

    /** Returns the noise with these log standard deviations, from 0.01 to 10, at a size of 1 and at an endless one. */
    public static ShapeNoise of(double smallSd, double largeSd) {
        return new ShapeNoise(checkSd("smallSd", smallSd), checkSd("largeSd", largeSd));
    }

    /** Returns a smallSd of 0.7 and a largeSd of 0.4. */
    public static ShapeNoise defaults() {
        return DEFAULTS;
    }

    public double smallSd() {
        return smallSd;
    }

    public double largeSd() {
        return largeSd;
    }

    double variance(double smallness) {
        return smallness * smallSd * smallSd + (1 - smallness) * largeSd * largeSd;
    }

    static double smallness(double size) {
        return 1 / Math.sqrt(Math.max(1, size));
    }

    static double checkSd(String name, double sd) {
        return Numbers.within(name, sd, MIN_SD, MAX_SD);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShapeNoise that
                && Double.compare(smallSd, that.smallSd) == 0
                && Double.compare(largeSd, that.largeSd) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(smallSd, largeSd);
    }

    @Override
    public String toString() {
        return "ShapeNoise[smallSd=" + smallSd + ", largeSd=" + largeSd + "]";
    }
}
