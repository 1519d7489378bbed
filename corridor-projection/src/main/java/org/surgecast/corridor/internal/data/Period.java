package org.surgecast.corridor.internal.data;

import org.apache.commons.math3.util.FastMath;

/**
 * Five years of flows among the countries of their time.
 *
 * @param countries for each row of the matrix, the country's index in the data
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Period(int start, int[] countries, double[] populations, Matrix flows) {
    public static final int YEARS = 5;

    private static final double PER_THOUSAND = 1000;
    private static final double LEAST_POPULATION = 1e-6;

    /** y = log(1 + flow per 1,000 people of the origin). NaN stays NaN. */
    public static double target(double flow, double population) {
        return FastMath.log1p(PER_THOUSAND * flow / (population + LEAST_POPULATION));
    }

    /** The flow of a y, from nobody to everybody. */
    public static double flow(double target, double population) {
        return Math.min(PER_THOUSAND, Math.max(0, FastMath.expm1(target))) * population / PER_THOUSAND;
    }

    public Period withFlows(Matrix others) {
        return new Period(start, countries, populations, others);
    }

    public int size() {
        return countries.length;
    }

    public double[] targets() {
        return Matrix.byCorridor(
                size(), (origin, destination) -> target(flows.at(origin, destination), populations[origin]));
    }
}
