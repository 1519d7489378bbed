package org.surgecast.shape;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/**
 * How a wave strays from its curve: by passing noise and by lasting drift, both lognormal factors with mean 1.
 *
 * <p>Noise touches one year's excess. The variance of its log is w·smallSd² + (1 − w)·largeSd², where
 * w = 1 / √max(1, size). The size is the mean of the wave's earlier known counts, or its baseline if there are none.
 *
 * <p>Drift multiplies the scale P of the curve once a year, with log standard deviation driftSd. It makes a forecast
 * start near the latest counts; with none, P is one number that all years measure alike. Immutable.
 */
public final class ShapeNoise {
    static final double MIN_SD = 0.01;
    static final double MAX_SD = 10;

    private static final ShapeNoise DEFAULTS = of(0.6, 0.3, 0.4);

    private final double smallSd;
    private final double largeSd;
    private final double driftSd;

    private ShapeNoise(double smallSd, double largeSd, double driftSd) {
        this.smallSd = smallSd;
        this.largeSd = largeSd;
        this.driftSd = driftSd;
    }

    /**
     * The noise with these log standard deviations: each from 0.01 to 10, though the drift may be 0.
     *
     * @throws org.surgecast.InvalidInputException if a value is out of range
     */
    public static ShapeNoise of(double smallSd, double largeSd, double driftSd) {
        return new ShapeNoise(
                checkSd("smallSd", smallSd),
                checkSd("largeSd", largeSd),
                Checks.between("driftSd", driftSd, 0, MAX_SD));
    }

    /** A smallSd of 0.6, a largeSd of 0.3 and a driftSd of 0.4. */
    public static ShapeNoise defaults() {
        return DEFAULTS;
    }

    public double smallSd() {
        return smallSd;
    }

    public double largeSd() {
        return largeSd;
    }

    public double driftSd() {
        return driftSd;
    }

    double variance(double smallness) {
        return smallness * smallSd * smallSd + (1 - smallness) * largeSd * largeSd;
    }

    static double smallness(double size) {
        return 1 / Math.sqrt(Math.max(1, size));
    }

    static double checkSd(String name, double sd) {
        return Checks.between(name, sd, MIN_SD, MAX_SD);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShapeNoise that
                && Double.compare(smallSd, that.smallSd) == 0
                && Double.compare(largeSd, that.largeSd) == 0
                && Double.compare(driftSd, that.driftSd) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(smallSd, largeSd, driftSd);
    }

    @Override
    public String toString() {
        return "ShapeNoise[smallSd=" + smallSd + ", largeSd=" + largeSd + ", driftSd=" + driftSd + "]";
    }
}
