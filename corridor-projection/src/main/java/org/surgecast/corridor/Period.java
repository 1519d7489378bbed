package org.surgecast.corridor;

import org.apache.commons.math3.util.FastMath;

/**
 * Five years of flows among the countries of their time.
 *
 * @param countries for each row of the matrix, the country's index in the data
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Period(int start, int[] countries, double[] populations, Matrix flows) {
    static final int YEARS = 5;

    private static final double PER_THOUSAND = 1000;
    private static final double LEAST_POPULATION = 1e-6;

    /** y = log(1 + flow per 1,000 people of the origin). NaN stays NaN. */
    static double target(double flow, double population) {
        return FastMath.log1p(PER_THOUSAND * flow / (population + LEAST_POPULATION));
    }

    /** The flow of a y, from nobody to everybody. */
    static double flow(double target, double population) {
        return Math.min(PER_THOUSAND, Math.max(0, FastMath.expm1(target))) * population / PER_THOUSAND;
    }

    Period withFlows(Matrix others) {
        return new Period(start, countries, populations, others);
    }

    int size() {
        return countries.length;
    }

    double[] targets() {
        return Matrix.byCorridor(
                size(), (origin, destination) -> target(flows.at(origin, destination), populations[origin]));
    }
}
