package org.surgecast.validation;

import java.util.function.IntToDoubleFunction;
import org.surgecast.engine.Outlook;
import org.surgecast.panel.Periods;

/** What a backtest asks of the forecast of one series, for steps ahead counted from 1. */
record Predictive(IntToDoubleFunction means, Quantile quantiles) {
    interface Quantile {
        double of(int ahead, double level);
    }

    static Predictive of(Outlook outlook, int referenceYear) {
        return new Predictive(
                ahead -> outlook.mean(referenceYear + ahead),
                (ahead, level) -> outlook.quantile(referenceYear + ahead, level));
    }

    static Predictive of(Outlook outlook, Periods periods, int last) {
        return new Predictive(
                ahead -> outlook.mean(periods.start(last + ahead)),
                (ahead, level) -> outlook.quantile(periods.start(last + ahead), level));
    }

    double mean(int ahead) {
        return means.applyAsDouble(ahead);
    }

    double quantile(int ahead, double level) {
        return quantiles.of(ahead, level);
    }
}
