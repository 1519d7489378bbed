package org.surgecast.shape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/**
 * The prior on a wave's form: when it peaks, and how sharply it rises and declines.
 *
 * <p>The peak falls at a position u from 0 (the wave's start) to 1 (its end), so that T = ⌈u·D⌉. The density of u is a
 * histogram of equal bins. The two exponents take their values from one grid, independently of each other and of u.
 * Immutable.
 */
public final class CurvePrior {
    static final int MAX_EXPONENTS = 16;

    private static final CurvePrior DEFAULTS = of(
            new double[] {1, 1, 1, 1, 1}, new double[] {0.25, 0.75, 2}, new double[] {1, 1, 1}, new double[] {1, 1, 1});

    private final double[] positionWeights;
    private final double[] positionSums;
    private final double[] exponents;
    private final double[] riseWeights;
    private final double[] declineWeights;

    private CurvePrior(double[] positionWeights, double[] exponents, double[] riseWeights, double[] declineWeights) {
        this.positionWeights = Numbers.shares("positionWeights", positionWeights);
        this.positionSums = Numbers.runningSums(this.positionWeights);
        this.exponents = exponents.clone();
        this.riseWeights = Numbers.shares("riseWeights", riseWeights);
        this.declineWeights = Numbers.shares("declineWeights", declineWeights);
    }

    /**
     * A prior. Weights must be above 0, and are scaled to a sum of 1.
     *
     * @param positionWeights the chance that the peak falls in each equal part of the wave
     * @param exponents the grid: up to 16 values from 0.01 to 10
     * @param riseWeights the chance that γ↑ is each of the exponents
     * @param declineWeights the same for γ↓
     * @throws org.surgecast.InvalidInputException if a value is out of range
     */
    public static CurvePrior of(
            double[] positionWeights, double[] exponents, double[] riseWeights, double[] declineWeights) {
        int size = Checks.between("the length of exponents", exponents.length, 1, MAX_EXPONENTS);
        Checks.between("the length of riseWeights", riseWeights.length, size, size);
        Checks.between("the length of declineWeights", declineWeights.length, size, size);
        for (int i = 0; i < size; i++) {
            Checks.between("exponents[" + i + "]", exponents[i], 0.01, 10);
        }
        return new CurvePrior(positionWeights, exponents, riseWeights, declineWeights);
    }

    /** Equal chances for five positions of the peak, and for the exponents 0.25, 0.75 and 2. */
    public static CurvePrior defaults() {
        return DEFAULTS;
    }

    public double[] positionWeights() {
        return positionWeights.clone();
    }

    public double[] exponents() {
        return exponents.clone();
    }

    public double[] riseWeights() {
        return riseWeights.clone();
    }

    public double[] declineWeights() {
        return declineWeights.clone();
    }

    /** P(T = peakAge | D = duration). */
    public double peakAgeProbability(int peakAge, int duration) {
        Checks.between("peakAge", peakAge, 1, Checks.atLeast("duration", duration, 1));
        return Math.max(Double.MIN_NORMAL, peakedBy(peakAge, duration) - peakedBy(peakAge - 1, duration));
    }

    private double peakedBy(int age, int duration) {
        double position = (double) age * positionWeights.length / duration;
        int bin = Math.min((int) position, positionWeights.length - 1);
        return positionSums[bin] - (bin + 1 - position) * positionWeights[bin];
    }

    /** Shares a weight on one peak age among the bins of position that could have given it. */
    void addToBins(int peakAge, int duration, double weight, double[] bins) {
        double from = (peakAge - 1.0) * bins.length / duration;
        double to = (double) peakAge * bins.length / duration;
        double scale = weight / peakAgeProbability(peakAge, duration);
        for (int bin = (int) from; bin < to; bin++) {
            bins[bin] += scale * positionWeights[bin] * (Math.min(to, bin + 1) - Math.max(from, bin));
        }
    }

    int gridSize() {
        return exponents.length;
    }

    double exponent(int index) {
        return exponents[index];
    }

    double riseWeight(int index) {
        return riseWeights[index];
    }

    double declineWeight(int index) {
        return declineWeights[index];
    }

    private double[][] parts() {
        return new double[][] {positionWeights, exponents, riseWeights, declineWeights};
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CurvePrior that && Arrays.deepEquals(parts(), that.parts());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(parts());
    }

    @Override
    public String toString() {
        return "CurvePrior[positionWeights=" + Arrays.toString(positionWeights) + ", exponents="
                + Arrays.toString(exponents) + ", riseWeights=" + Arrays.toString(riseWeights) + ", declineWeights="
                + Arrays.toString(declineWeights) + "]";
    }
}
