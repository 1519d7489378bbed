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
    /**
     * Forecasts every series and total for {@code horizon} years after the panel's last, where that is 1 or more.
     *
     * @throws org.surgecast.InvalidInputException if the panel has no series, or the horizon is out of range. The
     *     built-in engine takes 1 to 100 years, and also refuses a scenario that does not suit the panel, or too many
     *     draws
     */
    Forecast forecast(ArrivalsPanel panel, int horizon);

    /**
     * The Monte Carlo engine for a fitted model. By default it makes 2,000 draws with the seed 1 on all cores, without
     * scenarios or groups, and looks 12 months ahead if the panel has months. It stores the quantiles at 0.025, 0.05,
     * 0.1, 0.25, 0.5, 0.75, 0.9, 0.95 and 0.975.
     */
    static MonteCarloEngine of(WaveModel model) {
        return new MonteCarloEngine(model, Settings.DEFAULTS);
    }
}
