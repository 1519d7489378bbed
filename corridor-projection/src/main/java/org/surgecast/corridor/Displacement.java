package org.surgecast.corridor;

import org.apache.commons.math3.util.FastMath;
import org.surgecast.internal.Checks;

/**
 * The share of a country's people whose homes the climate has made unliveable, by three channels.
 *
 * <ul>
 *   <li><b>Sea level</b>, for a rise of r metres: min(1, (r / 2.5)²) of those below 5 m, and, only above 2 m, min(1,
 *       ((r − 2) / 8)²) of those at 5 to 10 m.
 *   <li><b>Heat</b>, for a mean daily high of T above 33 °C: 25% × (2 / (1 + exp(−slope × (T − 33))) − 1).
 *   <li><b>Drought</b>: from 0 at a precipitation anomaly of −150 mm, in a straight line to 15% over the ramp.
 * </ul>
 *
 * <p>Channels overlap as if independent, and a period displaces only what the share adds to its earlier highest, so
 * nobody is displaced twice. Those who cross a border follow their country's projected flows, less to destinations that
 * are exposed themselves. The slope, the ramp and the share who cross are assumptions, not estimates. Immutable.
 */
public final class Displacement {
    private static final Displacement DEFAULTS = new Displacement(0.5, 300, 0.2, 1);

    private static final double HEAT_ONSET = 33;
    private static final double MOST_BY_HEAT = 0.25;
    private static final double DROUGHT_ONSET = -150;
    private static final double MOST_BY_DROUGHT = 0.15;

    private final double heatSlope;
    private final double droughtRamp;
    private final double crossBorderShare;
    private final double avoidance;

    private Displacement(double heatSlope, double droughtRamp, double crossBorderShare, double avoidance) {
        this.heatSlope = Checks.positive("the slope of heat", heatSlope);
        this.droughtRamp = Checks.positive("the ramp of drought", droughtRamp);
        this.crossBorderShare = Checks.probability("the share who cross a border", crossBorderShare);
        this.avoidance = Checks.notNegative("the avoidance of exposed destinations", avoidance);
    }

    /** A slope of 0.5 for each °C, a ramp of 300 mm, one in five crossing a border, and an avoidance of 1. */
    public static Displacement defaults() {
        return DEFAULTS;
    }

    /**
     * Sets the slope of the heat sigmoid, for each °C.
     *
     * @throws org.surgecast.InvalidInputException unless {@code slope} is finite and above 0
     */
    public Displacement withHeatSlope(double slope) {
        return new Displacement(slope, droughtRamp, crossBorderShare, avoidance);
    }

    /**
     * Sets how many mm a year beyond the onset bring the most drought displacement.
     *
     * @throws org.surgecast.InvalidInputException unless {@code millimetres} is finite and above 0
     */
    public Displacement withDroughtRamp(double millimetres) {
        return new Displacement(heatSlope, millimetres, crossBorderShare, avoidance);
    }

    /**
     * Sets the share of the displaced who leave their country.
     *
     * @throws org.surgecast.InvalidInputException unless {@code share} is from 0 to 1
     */
    public Displacement withCrossBorderShare(double share) {
        return new Displacement(heatSlope, droughtRamp, share, avoidance);
    }

    /**
     * Sets a in a destination's weight, flow × (1 − its own exposed share)^a. At 0 exposure deters nobody.
     *
     * @throws org.surgecast.InvalidInputException if {@code exponent} is negative or not finite
     */
    public Displacement withAvoidance(double exponent) {
        return new Displacement(heatSlope, droughtRamp, crossBorderShare, exponent);
    }

    public double heatSlope() {
        return heatSlope;
    }

    public double droughtRamp() {
        return droughtRamp;
    }

    public double crossBorderShare() {
        return crossBorderShare;
    }

    public double avoidance() {
        return avoidance;
    }

    /** The share exposed to the sea, from the percentages who live below 5 m and at 5 to 10 m. */
    double bySea(double riseMetres, double percentBelow5, double percent5To10) {
        double low = Math.min(1, Math.max(0, riseMetres) / 2.5);
        double high = Math.min(1, Math.max(0, riseMetres - 2) / 8);
        return Math.min(1, (low * low * percentBelow5 + high * high * percent5To10) / 100);
    }

    /** The share exposed to heat. */
    double byHeat(double meanDailyHigh) {
        return MOST_BY_HEAT * FastMath.tanh(heatSlope * Math.max(0, meanDailyHigh - HEAT_ONSET) / 2);
    }

    /** The share exposed to drought. */
    double byDrought(double precipitationAnomaly) {
        return MOST_BY_DROUGHT * Math.min(1, Math.max(0, DROUGHT_ONSET - precipitationAnomaly) / droughtRamp);
    }

    double appeal(double exposedShare) {
        return FastMath.pow(1 - exposedShare, avoidance);
    }

    @Override
    public String toString() {
        return "heat slope " + Checks.show(heatSlope) + ", drought ramp " + Checks.show(droughtRamp)
                + ", cross-border share " + Checks.show(crossBorderShare) + ", avoidance " + Checks.show(avoidance);
    }
}
