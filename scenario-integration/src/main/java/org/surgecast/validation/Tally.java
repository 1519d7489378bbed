package org.surgecast.validation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Running sums of the scores of many forecasts. Mutable. */
final class Tally implements Serializable {
    static final double[] INTERVAL_LEVELS = {0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95};
    /** The middles of twenty equal parts, over which the pinball loss is integrated to the CRPS. */
    static final double[] CRPS_LEVELS =
            IntStream.range(0, 20).mapToDouble(i -> (2 * i + 1) / 40.0).toArray();

    private static final long serialVersionUID = 1L;
    /** Outcomes are whole counts, so a quantile stands for the counts that round to it. */
    private static final double HALF_COUNT = 0.5;

    long cases;
    double absoluteError;
    double squaredError;
    double wis;
    double logWis;
    double crps;
    /** For each interval level, the outcomes that lay below its quantile. */
    final long[] below = new long[INTERVAL_LEVELS.length];

    final long[] atOrBelow = new long[INTERVAL_LEVELS.length];

    static Tally of(Predictive forecast, int ahead, double outcome) {
        double[] quantiles = quantiles(forecast, ahead, INTERVAL_LEVELS);
        double[] logs = Arrays.stream(quantiles).map(StrictMath::log1p).toArray();
        Tally one = new Tally();
        one.cases = 1;
        one.absoluteError = Math.abs(outcome - quantiles[quantiles.length / 2]);
        one.squaredError = (outcome - forecast.mean(ahead)) * (outcome - forecast.mean(ahead));
        one.wis = Scoring.twiceMeanPinball(INTERVAL_LEVELS, quantiles, outcome);
        one.logWis = Scoring.twiceMeanPinball(INTERVAL_LEVELS, logs, StrictMath.log1p(outcome));
        one.crps = Scoring.twiceMeanPinball(CRPS_LEVELS, quantiles(forecast, ahead, CRPS_LEVELS), outcome);
        Arrays.setAll(one.below, i -> outcome < quantiles[i] - HALF_COUNT ? 1 : 0);
        Arrays.setAll(one.atOrBelow, i -> outcome <= quantiles[i] + HALF_COUNT ? 1 : 0);
        return one;
    }

    void add(Tally other) {
        cases += other.cases;
        absoluteError += other.absoluteError;
        squaredError += other.squaredError;
        wis += other.wis;
        logWis += other.logWis;
        crps += other.crps;
        Arrays.setAll(below, i -> below[i] + other.below[i]);
        Arrays.setAll(atOrBelow, i -> atOrBelow[i] + other.atOrBelow[i]);
    }

    private static double[] quantiles(Predictive forecast, int ahead, double[] levels) {
        return Arrays.stream(levels)
                .map(level -> forecast.quantile(ahead, level))
                .toArray();
    }
}
