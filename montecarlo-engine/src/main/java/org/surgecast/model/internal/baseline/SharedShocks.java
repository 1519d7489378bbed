package org.surgecast.model.internal.baseline;

/**
 * How alike the surprises of different series are in one year: a Gaussian copula with one shock for the panel, one for
 * each origin and one for each destination. Larger series follow them more closely. Immutable.
 */
public final class SharedShocks {
    /** Counts of 0, 1 to 9, 10 to 99, and more. */
    static final int BANDS = 4;
    /** The panel, the origin and the destination. */
    static final int KINDS = 3;

    private final double[][] shares;
    private final double[] loadings = new double[BANDS * (KINDS + 1)];

    /** Takes ownership of each kind's share of the variance, by band. A band's shares sum to at most 1. */
    SharedShocks(double[][] shares) {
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

    /** Series that move independently. */
    public static SharedShocks none() {
        return new SharedShocks(new double[BANDS][KINDS]);
    }

    /** Joins four standard normals into the uniform number that sets the next year of a series at this count. */
    public double chance(double count, double panel, double origin, double destination, double own) {
        int first = band(count) * (KINDS + 1);
        return Approximate.normalCdf((loadings[first] * panel + loadings[first + 1] * origin)
                + (loadings[first + 2] * destination + loadings[first + 3] * own));
    }

    double[][] sharesUnsafe() {
        return shares;
    }

    static int band(double count) {
        return (count > 0 ? 1 : 0) + (count >= 10 ? 1 : 0) + (count >= 100 ? 1 : 0);
    }
}
