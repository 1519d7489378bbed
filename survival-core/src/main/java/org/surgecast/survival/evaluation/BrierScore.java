package org.surgecast.survival.evaluation;

import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.curve.LifeTable;

/**
 * The Brier score with censoring weights. Weighting by the inverse chance of being uncensored is the same as sharing
 * each drop of the Kaplan–Meier curve among the rows that end there, and what is left among those that outlast it.
 */
final class BrierScore {
    private BrierScore() {}

    static double of(Horizon horizon) {
        SurvivalData outcomes = horizon.outcomes;
        LifeTable table = KaplanMeier.fit(outcomes).table();
        double[] shares = new double[table.size()];
        double left = 1;
        for (int step = 0; step < shares.length; step++) {
            shares[step] = left / table.atRisk(step);
            left *= 1 - table.events(step) / table.atRisk(step);
        }
        double endedScore = 0;
        double lastingErrors = 0;
        double lastingWeight = 0;
        for (int row = 0; row < outcomes.size(); row++) {
            double risk = horizon.risks[row];
            double weight = outcomes.weight(row);
            if (outcomes.event(row)) {
                endedScore += weight * shares[table.stepAt(outcomes.time(row))] * (1 - risk) * (1 - risk);
            } else if (horizon.outlasts(row)) {
                lastingErrors += weight * risk * risk;
                lastingWeight += weight;
            }
        }
        if (left > 0 && lastingWeight == 0) {
            throw new InvalidInputException("no row is followed for the horizon of " + Checks.show(horizon.span)
                    + " after its entry; the longest is followed for " + Checks.show(table.lastTime()));
        }
        return endedScore + (left == 0 ? 0 : left * lastingErrors / lastingWeight);
    }
}
