package org.surgecast.scenario;

import org.apache.commons.math3.distribution.TriangularDistribution;

/** A planned total for some years. The outcome is triangular: likeliest at the plan, and never outside low and high. */
record Plan(YearRange years, double low, double arrivals, double high) {
    double quantile(double level) {
        return low == high
                ? arrivals
                : new TriangularDistribution(null, low, arrivals, high).inverseCumulativeProbability(level);
    }
}
