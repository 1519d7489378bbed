package org.surgecast.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * One method's weighted interval score (WIS) over another's, with a 95% interval that says whether the difference is
 * real. Below 1 the first is better.
 *
 * <p>Series share their shocks, so the evidence is counted in reference years, not in forecasts. The interval is
 * Student's, on the log of the ratio, with a Newey–West variance for reference years that forecast the same years. With
 * a handful of years it is rough. Immutable.
 *
 * @since 0.2.0
 */
public final class Comparison {
    /** A ratio of two sums of scores. */
    public static final class Ratio {
        private final double value;
        private final double reach;

        private Ratio(double value, double reach) {
            this.value = value;
            this.reach = reach;
        }

        public double value() {
            return value;
        }

        /** Empty with under three reference years. */
        public OptionalDouble lower() {
            return times(-reach);
        }

        public OptionalDouble upper() {
            return times(reach);
        }

        private OptionalDouble times(double log) {
            return Double.isNaN(log) ? OptionalDouble.empty() : OptionalDouble.of(value * StrictMath.exp(log));
        }
    }

    private static final int FEWEST_YEARS = 3;

    private final String method;
    private final String rival;
    private final ScoreGroup group;
    private final Optional<Ratio> wis;
    private final Optional<Ratio> logWis;

    /** The tallies are by reference year, in order. */
    Comparison(String method, String rival, ScoreGroup group, List<Tally> own, List<Tally> rivals, int horizon) {
        this.method = method;
        this.rival = rival;
        this.group = group;
        this.wis = ratio(
                own.stream().mapToDouble(tally -> tally.wis).toArray(),
                rivals.stream().mapToDouble(tally -> tally.wis).toArray(),
                horizon);
        this.logWis = ratio(
                own.stream().mapToDouble(tally -> tally.logWis).toArray(),
                rivals.stream().mapToDouble(tally -> tally.logWis).toArray(),
                horizon);
    }

    public String method() {
        return method;
    }

    public String rival() {
        return rival;
    }

    public ScoreGroup group() {
        return group;
    }

    /** On counts; empty if either method made no error. */
    public Optional<Ratio> wis() {
        return wis;
    }

    /** On log(1 + count). */
    public Optional<Ratio> logWis() {
        return logWis;
    }

    static Optional<Ratio> ratio(double[] own, double[] rivals, int horizon) {
        double ownSum = Arrays.stream(own).sum();
        double rivalSum = Arrays.stream(rivals).sum();
        if (ownSum == 0 || rivalSum == 0) {
            return Optional.empty();
        }
        int years = own.length;
        double[] influence = new double[years];
        Arrays.setAll(influence, year -> own[year] / ownSum - rivals[year] / rivalSum);
        double alone = Arrays.stream(influence).map(part -> part * part).sum();
        double shared = 0;
        for (int lag = 1; lag < horizon; lag++) {
            for (int year = lag; year < years; year++) {
                shared += 2 * (1 - (double) lag / horizon) * influence[year] * influence[year - lag];
            }
        }
        // Centring makes the products of a few years fall below 0 by chance, which is no reason for a narrower
        // interval.
        double variance = (alone + Math.max(0, shared)) * years / (years - 1);
        return Optional.of(new Ratio(
                ownSum / rivalSum,
                years < FEWEST_YEARS
                        ? Double.NaN
                        : new TDistribution(null, years - 1).inverseCumulativeProbability(0.975)
                                * Math.sqrt(variance)));
    }
}
