package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surgecast.internal.counts.Coefficients;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.Sizes;

/** Takes from a year's law the part of its trend that there is too little reason to expect again. */
final class Drift {
    private Drift() {}

    /**
     * A copy that keeps only a share of its median change, and for series of ten or more only that share of the panel's
     * trend. Part of a trend lies in the residuals, where scaling does not reach it.
     */
    static CountLaw shrunk(CountLaw law, double share, double trend, List<Move> fittedOn, int signalLag) {
        double fittedTrend = fittedOn.stream()
                .filter(move -> Sizes.nearestKnot(move.position) >= Sizes.KNOT_OF_TEN)
                .mapToDouble(move ->
                        law.medianChange.at(move.position, Predictor.values(move.state, move.signals(signalLag))))
                .average()
                .orElse(trend);
        double[][] change = law.medianChange.toArray();
        // After a count of 0 the change is the size of a first arrival, which is no trend.
        for (int knot = 1; knot < Sizes.KNOTS; knot++) {
            change[knot] = Arrays.stream(change[knot]).map(beta -> share * beta).toArray();
            change[knot][Predictor.CONSTANT] -= knot >= Sizes.KNOT_OF_TEN ? (1 - share) * (trend - fittedTrend) : 0;
        }
        return law.withMedianChange(change);
    }

    /** A copy in which a steady series of ten or more is as likely to rise as to fall, and by as much. */
    static CountLaw removed(CountLaw law) {
        double[][] fall = law.logFallSpread.toArray();
        double[][] rise = law.logRiseSpread.toArray();
        double[][] residuals = law.residuals.clone();
        double[][] change = law.medianChange.toArray();
        for (int knot = Sizes.KNOT_OF_TEN; knot < Sizes.KNOTS; knot++) {
            change[knot][Predictor.CONSTANT] = 0;
            double[] mean = new double[Predictor.COUNT];
            double[] falls = fall[knot];
            double[] rises = rise[knot];
            Arrays.setAll(mean, place -> (falls[place] + rises[place]) / 2);
            fall[knot] = mean;
            rise[knot] = mean;
            double[] table = law.residuals[knot];
            residuals[knot] = IntStream.rangeClosed(0, CountLaw.CELLS)
                    .mapToDouble(cell -> (table[cell] - table[CountLaw.CELLS - cell]) / 2)
                    .toArray();
        }
        return new CountLaw(
                law.zeroLogit, new Coefficients(change), new Coefficients(fall), new Coefficients(rise), residuals);
    }
}
