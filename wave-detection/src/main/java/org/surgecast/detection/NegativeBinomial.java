package org.surgecast.detection;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** Counts with variance mean + mean² / size. The log mass is split so that many means can share the costly part. */
record NegativeBinomial(double size) {
    double logMassApartFromMean(double count) {
        return Gamma.logGamma(count + size) - Gamma.logGamma(size) - Gamma.logGamma(count + 1);
    }

    double logMassFromMean(double count, double mean) {
        return -size * FastMath.log1p(mean / size) - (count == 0 ? 0 : count * FastMath.log1p(size / mean));
    }
}
