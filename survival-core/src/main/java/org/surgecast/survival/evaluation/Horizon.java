package org.surgecast.survival.evaluation;

import java.util.Arrays;
import org.surgecast.internal.Checks;
import org.surgecast.survival.SurvivalData;

/** Each row's prediction and outcome over a fixed span after its own entry. */
final class Horizon {
    /** A row this close to the span, in relative terms, has that length: 2.3 − 1.3 is not 1 in doubles. */
    private static final double ROUNDING = 0x1p-26;

    final double span;

    /** The predicted chance of ending within the span. */
    final double[] risks;

    /** Times since entry, censored at the span. */
    final SurvivalData outcomes;

    Horizon(Predictions predictions, double span) {
        this.span = Checks.positive("the horizon", span);
        SurvivalData data = predictions.data();
        risks = new double[data.size()];
        double[] times = new double[data.size()];
        boolean[] ended = new boolean[data.size()];
        for (int row = 0; row < times.length; row++) {
            double length = data.time(row) - data.entry(row);
            boolean isFull = Math.abs(length - span) <= ROUNDING * span;
            double until = isFull && data.hasEntries() ? data.time(row) : data.entry(row) + span;
            risks[row] = predictions.endProbability(row, until);
            times[row] = isFull ? span : Math.min(length, span);
            ended[row] = data.event(row) && (isFull || length < span);
        }
        double[] weights = new double[data.size()];
        Arrays.setAll(weights, data::weight);
        outcomes = SurvivalData.of(times, ended).withWeights(weights);
    }

    /** Whether the row is known to have outlasted the span. One that is censored at the span has. */
    boolean outlasts(int row) {
        return !outcomes.event(row) && outcomes.time(row) == span;
    }
}
