package org.surgecast.examples;

import java.io.InputStream;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.io.OutputTable;
import org.surgecast.io.Panels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;

/**
 * Takes an upload to a forecast, and one destination's outlook to JSON, with no disk. Here the upload is standard
 * input.
 */
public final class InAService {
    private InAService() {}

    public static void main(String[] args) {
        System.out.println(answer(System.in, args[0]));
    }

    static String answer(InputStream upload, String destination) {
        ArrivalsPanel panel = Panels.read(upload);
        Forecast forecast = ForecastEngine.of(WaveModel.fitter().fit(panel))
                .withLevels(0.05, 0.5, 0.95)
                .forecast(panel, 3);
        return OutputTable.quantiles(forecast, forecast.destination(destination))
                .toJson();
    }
}
