package org.surgecast.model.internal.baseline;

import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.Residuals;
import org.surgecast.internal.counts.Sizes;

/** The law of one year ahead for one series, which gives each state its {@link NextYear}. Immutable. */
public final class YearLaw {
    /** The coefficients of the series' own predictors, knot after knot. */
    final double[] zeroLogit;

    final double[] medianChange;
    final double[] logFallSpread;
    final double[] logRiseSpread;
    final Residuals[] residuals;
    final double anchor;
    final double pull;
    final double ceiling;

    /** A positive level moves by {@code pull} of its distance to the anchor, and no count passes the ceiling. */
    YearLaw(CountLaw law, double[] signals, double anchor, double pull, double ceiling) {
        zeroLogit = law.zeroLogit.given(signals, Predictor.OWN);
        medianChange = law.medianChange.given(signals, Predictor.OWN);
        logFallSpread = law.logFallSpread.given(signals, Predictor.OWN);
        logRiseSpread = law.logRiseSpread.given(signals, Predictor.OWN);
        residuals = law.byKnot();
        this.anchor = anchor;
        this.pull = pull;
        this.ceiling = ceiling;
    }

    public NextYear from(SeriesState state) {
        double level = state.level();
        double position = Sizes.position(level);
        double[] own = Predictor.values(state, new double[Predictor.OWN]);
        return new NextYear(
                Approximate.logistic(predict(zeroLogit, position, own)),
                level + predict(medianChange, position, own) + (level == 0 ? 0 : pull * (anchor - level)),
                Approximate.exp(predict(logFallSpread, position, own)),
                Approximate.exp(predict(logRiseSpread, position, own)),
                residuals[Sizes.nearestKnot(position)]);
    }

    private static double predict(double[] coefficients, double position, double[] own) {
        int knot = (int) position;
        double below = 0;
        double above = 0;
        for (int place = 0; place < Predictor.OWN; place++) {
            below += coefficients[knot * Predictor.OWN + place] * own[place];
            above += coefficients[(knot + 1) * Predictor.OWN + place] * own[place];
        }
        return below + (position - knot) * (above - below);
    }
}
