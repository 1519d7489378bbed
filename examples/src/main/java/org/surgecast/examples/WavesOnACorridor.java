package org.surgecast.examples;

import java.util.Locale;
import java.util.Map;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorProjector;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.Projection;
import org.surgecast.corridor.SimulatedWorld;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/**
 * Lets waves ride on a long-run outlook: a projected corridor becomes the baseline of one series of a panel. Both are
 * simulated, and the series is simply taken to count a share of that corridor.
 */
public final class WavesOnACorridor {
    private static final SeriesKey SERIES = new SeriesKey("Ashford", "Aravia");
    private static final String ORIGIN = "XRX";
    private static final String DESTINATION = "XHX";
    /** The part of the corridor's flow that the series counts in a year without a wave. */
    private static final double SHARE = 0.5;

    private static final int HORIZON = 10;

    private WavesOnACorridor() {}

    public static void main(String[] args) {
        CorridorData world = SimulatedWorld.demo();
        CorridorModel model = CorridorModel.fitter().fit(world);
        Projection projection = CorridorProjector.of(model, world).project("high", CorridorScenario.baselinePlus());

        // For all who arrive in a country, use projection.baseline(DESTINATION, SHARE).
        ArrivalsPanel panel = SimulatedPanels.demo();
        Forecast forecast = ForecastEngine.of(WaveModel.fitter().fit(panel))
                .withBaselines(Map.of(SERIES, projection.baseline(ORIGIN, DESTINATION, SHARE)))
                .withDraws(1000)
                .forecast(panel, HORIZON);

        Outlook arrivals = forecast.series(SERIES);
        System.out.println("Simulated arrivals a year: the corridor's share alone, and with waves on it");
        System.out.println("year  corridor      5%  median     95%");
        for (int year = panel.lastYear() + 1; year <= panel.lastYear() + HORIZON; year++) {
            System.out.printf(
                    Locale.ROOT,
                    "%4d %9.0f %7.0f %7.0f %7.0f%n",
                    year,
                    SHARE * projection.flow(ORIGIN, DESTINATION, year - year % 5) / 5,
                    arrivals.quantile(year, 0.05),
                    arrivals.median(year),
                    arrivals.quantile(year, 0.95));
        }
    }
}
