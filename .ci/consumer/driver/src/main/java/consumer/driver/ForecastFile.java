package consumer.driver;

import java.nio.file.Path;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.io.Panels;
import org.surgecast.io.Results;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;

/** Forecasts FILE into DIR. A file of few waves needs the pooled model, which is a resource of the engine. */
public final class ForecastFile {
    private ForecastFile() {}

    public static void main(String[] args) {
        ArrivalsPanel panel = Panels.read(Path.of(args[0]));
        WaveModel model = WaveModel.fitter().fit(panel);
        Forecast forecast = ForecastEngine.of(model).withDraws(500).withSeed(7).forecast(panel, 3);
        Results.write(forecast, Path.of(args[1]));

        double median = forecast.total().quantile(panel.lastYear() + 1, 0.5);
        if (!(median > 0)) {
            throw new AssertionError("A panel with a live wave has a median of " + median);
        }
        System.out.println("Next year's median is " + median);
    }
}
