package org.surgecast.corridor;

import org.apache.commons.math3.util.MathArrays;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.internal.Checks;

/**
 * How a period's predictions become flows that can be fed back without drifting away. There are three layers.
 *
 * <ol>
 *   <li><b>Growth.</b> Each corridor stays within a factor of its recent flows. Each country's outflow and inflow are
 *       corrected for the model's past bias there, and drawn towards its recent rate at its new population.
 *   <li><b>Margins.</b> Iterative proportional fitting gives the corridors those totals.
 *   <li><b>Caps.</b> No total passes a share of its country's population. Displacement comes under the same caps.
 * </ol>
 *
 * <p>Rogalski (2026) names the layers but not these numbers, which are assumptions. Immutable.
 */
public final class Calibration {
    private static final Calibration DEFAULTS = new Calibration(2, 0.5, 0.5, 1);

    private final double corridorFactor;
    private final double trajectoryWeight;
    private final double outflowCap;
    private final double inflowCap;

    private Calibration(double corridorFactor, double trajectoryWeight, double outflowCap, double inflowCap) {
        if (Checks.finite("the corridor factor", corridorFactor) < 1) {
            throw new InvalidInputException(
                    "the corridor factor must be 1 or more, but is " + Checks.show(corridorFactor));
        }
        this.corridorFactor = corridorFactor;
        this.trajectoryWeight = Checks.probability("the trajectory's weight", trajectoryWeight);
        this.outflowCap = Checks.probability("the cap on outflows", Checks.positive("the cap on outflows", outflowCap));
        this.inflowCap = Checks.positive("the cap on inflows", inflowCap);
    }

    /** A corridor factor of 2, a trajectory weight of 0.5, and caps of 0.5 on outflows and 1 on inflows. */
    public static Calibration defaults() {
        return DEFAULTS;
    }

    /**
     * Sets how far a corridor may rise above its recent flows, or fall below them, in a period, before fitting.
     *
     * @throws InvalidInputException if {@code factor} is below 1 or not finite
     */
    public Calibration withCorridorFactor(double factor) {
        return new Calibration(factor, trajectoryWeight, outflowCap, inflowCap);
    }

    /**
     * Sets the long-run weight, from 0 to 1, of a country's own trajectory in its geometric mean with the model's
     * total. The k-th period ahead takes 1 − 2<sup>−k</sup> of it, as the model knows most about the first.
     *
     * @throws InvalidInputException unless {@code weight} is from 0 to 1
     */
    public Calibration withTrajectoryWeight(double weight) {
        return new Calibration(corridorFactor, weight, outflowCap, inflowCap);
    }

    /**
     * Sets the most that may leave a country in a period, as a share of its population, up to 1.
     *
     * @throws InvalidInputException unless {@code share} is above 0 and at most 1
     */
    public Calibration withOutflowCap(double share) {
        return new Calibration(corridorFactor, trajectoryWeight, share, inflowCap);
    }

    /**
     * Sets the most that may arrive in a country in a period, as a share of its population.
     *
     * @throws InvalidInputException unless {@code share} is finite and above 0
     */
    public Calibration withInflowCap(double share) {
        return new Calibration(corridorFactor, trajectoryWeight, outflowCap, share);
    }

    public double corridorFactor() {
        return corridorFactor;
    }

    public double trajectoryWeight() {
        return trajectoryWeight;
    }

    public double outflowCap() {
        return outflowCap;
    }

    public double inflowCap() {
        return inflowCap;
    }

    /** The flows, scaled down where a country's total passes a cap. */
    Matrix capped(Matrix flows, double[] people) {
        return flows.limitedTo(MathArrays.scale(outflowCap, people), MathArrays.scale(inflowCap, people));
    }

    @Override
    public String toString() {
        return "corridor factor " + Checks.show(corridorFactor) + ", trajectory weight " + Checks.show(trajectoryWeight)
                + ", caps of " + Checks.show(outflowCap) + " out and " + Checks.show(inflowCap) + " in";
    }
}
