package org.surgecast.examples;

import java.nio.file.Path;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.io.Panels;
import org.surgecast.io.Results;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;

/** Does what {@code surgecast forecast FILE --horizon 5 --out DIR} does. Its arguments are FILE and DIR. */
public final class FitAndForecast {
    private FitAndForecast() {}

    public static void main(String[] args) {
        ArrivalsPanel panel = Panels.read(Path.of(args[0]));
        WaveModel model = WaveModel.fitter().fit(panel);
        Forecast forecast = ForecastEngine.of(model).forecast(panel, 5);
        Results.write(forecast, Path.of(args[1]));

        int nextYear = panel.lastYear() + 1;
        System.out.println("95% chance of at most " + forecast.total().quantile(nextYear, 0.95) + " in " + nextYear);
    }
}
