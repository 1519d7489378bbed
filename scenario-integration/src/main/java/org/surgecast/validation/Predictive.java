package org.surgecast.validation;

import org.surgecast.engine.Outlook;

/** What a backtest asks of the forecast of one series, for years ahead counted from 1. */
interface Predictive {
    double mean(int ahead);

    double quantile(int ahead, double level);

    static Predictive of(Outlook outlook, int referenceYear) {
        return new Predictive() {
            @Override
            public double mean(int ahead) {
                return outlook.mean(referenceYear + ahead);
            }

            @Override
            public double quantile(int ahead, double level) {
                return outlook.quantile(referenceYear + ahead, level);
            }
        };
    }
}
