package org.surgecast.survival.regression;

import org.apache.commons.math3.special.Erf;

/** The standard distribution of u, a linear function of log time, in a parametric model. */
enum TimeLaw {
    WEIBULL {
        @Override
        double hazard(double u) {
            return StrictMath.exp(u);
        }

        @Override
        double logDensity(double u) {
            return u - StrictMath.exp(u);
        }

        @Override
        double slope(double u) {
            return 1 - StrictMath.exp(u);
        }

        @Override
        double bend(double u) {
            return StrictMath.exp(u);
        }

        @Override
        double quantile(double share) {
            return StrictMath.log(-StrictMath.log1p(-share));
        }
    },
    LOG_NORMAL {
        /** Far out, the chance underflows, and Mills' ratio has a short series. */
        @Override
        double hazard(double u) {
            if (u > 30) {
                double s = 1 / (u * u);
                return -logDensity(u) + StrictMath.log(u) - StrictMath.log1p(s * (-1 + s * (3 - 15 * s)));
            }
            double tail = Math.abs(u) > 38 ? 0 : Erf.erfc(Math.abs(u) / Math.sqrt(2)) / 2;
            return u > 0 ? -StrictMath.log(tail) : -StrictMath.log1p(-tail);
        }

        @Override
        double logDensity(double u) {
            return -(u * u + StrictMath.log(2 * Math.PI)) / 2;
        }

        @Override
        double slope(double u) {
            return -u;
        }

        @Override
        double bend(double u) {
            return 1;
        }

        @Override
        double quantile(double share) {
            return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
        }
    },
    LOG_LOGISTIC {
        @Override
        double hazard(double u) {
            return Math.max(u, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(u)));
        }

        @Override
        double logDensity(double u) {
            return -hazard(u) - hazard(-u);
        }

        @Override
        double slope(double u) {
            return -StrictMath.tanh(u / 2);
        }

        @Override
        double bend(double u) {
            return 2 * StrictMath.exp(logDensity(u));
        }

        @Override
        double quantile(double share) {
            return StrictMath.log(share / (1 - share));
        }
    };

    /** −log P(U &gt; u). */
    abstract double hazard(double u);

    abstract double logDensity(double u);

    /** The derivative of the log density. */
    abstract double slope(double u);

    /** Minus its second derivative. */
    abstract double bend(double u);

    abstract double quantile(double share);
}
