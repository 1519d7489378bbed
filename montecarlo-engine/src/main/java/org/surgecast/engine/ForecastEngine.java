package org.surgecast.engine;

import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;

/**
 * Turns a panel's history into a forecast of the years after it.
 *
 * <p>{@link #of} gives the library's engine. To put your own method in its place, in a backtest say, return {@link
 * Forecast#of} from a lambda. An engine must be thread-safe, and give the same forecast whenever it is asked the same.
 * No path of arrivals is below 0.
 */
@FunctionalInterface
public interface ForecastEngine {
    /** Forecasts every series and total for {@code horizon} years after the panel's last, where that is 1 or more. */
    Forecast forecast(ArrivalsPanel panel, int horizon);

    /** The Monte Carlo engine for a fitted model, with default settings. */
    static MonteCarloEngine of(WaveModel model) {
        return new MonteCarloEngine(model, Settings.DEFAULTS);
    }
}
