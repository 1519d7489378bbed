package org.surgecast.survival;

import java.util.Arrays;
import org.surgecast.internal.Checks;

/**
 * How one subject's log hazard multiplier varies about the point estimate: it is loadings · z + frailtySd × u.
 *
 * <p>z is a vector of independent standard normals that all subjects of a draw share, since they share β. u is a
 * standard normal that the subjects of one frailty group share. Immutable.
 */
public final class HazardUncertainty {
    private static final HazardUncertainty NONE = new HazardUncertainty(new double[0], 0);

    private final double[] loadings;
    private final double frailtySd;

    private HazardUncertainty(double[] loadings, double frailtySd) {
        this.loadings = loadings;
        this.frailtySd = frailtySd;
    }

    /** A hazard that is known exactly. */
    public static HazardUncertainty none() {
        return NONE;
    }

    /** Finite loadings, as many for every subject of a model, and a frailty standard deviation of 0 or more. */
    public static HazardUncertainty of(double[] loadings, double frailtySd) {
        double[] copy = loadings.clone();
        for (double loading : copy) {
            Checks.finite("a loading", loading);
        }
        return new HazardUncertainty(copy, Checks.notNegative("the frailty's standard deviation", frailtySd));
    }

    /** L′(x − reference), where LL′ is the covariance of β. */
    public double[] loadings() {
        return loadings.clone();
    }

    /** The standard deviation of the subject's frailty, on the log hazard scale. */
    public double frailtySd() {
        return frailtySd;
    }

    /** The variance of the log multiplier: |loadings|² + frailtySd². */
    public double variance() {
        double variance = frailtySd * frailtySd;
        for (double loading : loadings) {
            variance += loading * loading;
        }
        return variance;
    }

    @Override
    public String toString() {
        return "HazardUncertainty[loadings=" + Arrays.toString(loadings) + ", frailtySd=" + frailtySd + "]";
    }
}
