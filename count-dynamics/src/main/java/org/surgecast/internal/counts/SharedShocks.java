package org.surgecast.internal.counts;

import java.util.Arrays;
import org.surgecast.internal.json.JsonValue;

/**
 * How alike the surprises of different series are at one time: a Gaussian copula with one shock for the panel, one for
 * each origin and one for each destination. Larger series follow them more closely. Immutable.
 */
public final class SharedShocks {
    /** Counts of 0, 1 to 9, 10 to 99, and more. */
    public static final int BANDS = 4;
    /** The panel, the origin and the destination. */
    public static final int KINDS = 3;

    private final double[][] shares;
    private final double[] loadings = new double[BANDS * (KINDS + 1)];

    /** Takes ownership of each kind's share of the variance, by band. A band's shares sum to at most 1. */
    public SharedShocks(double[][] shares) {
        this.shares = shares;
        for (int band = 0; band < BANDS; band++) {
            double own = 1;
            for (int kind = 0; kind < KINDS; kind++) {
                loadings[band * (KINDS + 1) + kind] = Math.sqrt(shares[band][kind]);
                own -= shares[band][kind];
            }
            loadings[band * (KINDS + 1) + KINDS] = Math.sqrt(Math.max(0, own));
        }
    }

    /** With these shares of the variance at every size. */
    public static SharedShocks alike(double panel, double origin, double destination) {
        double[][] shares = new double[BANDS][];
        Arrays.setAll(shares, band -> new double[] {panel, origin, destination});
        return new SharedShocks(shares);
    }

    /** Series that move independently. */
    public static SharedShocks none() {
        return alike(0, 0, 0);
    }

    /** Joins four standard normals into one. */
    public double join(int band, double panel, double origin, double destination, double own) {
        int first = band * (KINDS + 1);
        return (loadings[first] * panel + loadings[first + 1] * origin)
                + (loadings[first + 2] * destination + loadings[first + 3] * own);
    }

    /** The shocks that lie a share of the way to others. */
    public SharedShocks towards(SharedShocks other, double share) {
        return new SharedShocks(CountLaw.between(shares, other.shares, share));
    }

    /** From the shares as stored. */
    public static SharedShocks read(JsonValue json) {
        double[][] shares = json.matrix(BANDS, KINDS);
        for (double[] band : shares) {
            if (Arrays.stream(band).anyMatch(share -> share < 0)
                    || Arrays.stream(band).sum() > 1) {
                throw json.error("must hold shares of 0 or more that sum to at most 1");
            }
        }
        return new SharedShocks(shares);
    }

    public double[][] sharesUnsafe() {
        return shares;
    }

    public static int band(double count) {
        return Vectorised.isAtLeast(count, Double.MIN_NORMAL)
                + Vectorised.isAtLeast(count, 10)
                + Vectorised.isAtLeast(count, 100);
    }
}
