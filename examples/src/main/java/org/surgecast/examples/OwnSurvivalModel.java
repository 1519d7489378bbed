package org.surgecast.examples;

import java.util.Locale;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.engine.WaveOutlook;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.survival.SurvivalModel;

/** Forecasts a simulated panel with a model of durations of one's own: each year, one wave in four ends. */
public final class OwnSurvivalModel {
    private OwnSurvivalModel() {}

    public static void main(String[] args) {
        SurvivalModel oneInFour = (time, covariates) -> -time * Math.log(0.75);

        ArrivalsPanel panel = SimulatedPanels.demo();
        WaveModel model = WaveModel.fitter().withSurvival(oneInFour).fit(panel);
        Forecast forecast = ForecastEngine.of(model).forecast(panel, 5);

        for (WaveOutlook wave : forecast.waves()) {
            System.out.printf(
                    Locale.ROOT,
                    "%s %s: %.1f more years%n",
                    wave.wave().status(),
                    wave.wave().id(),
                    wave.expectedRemainingYears());
        }
    }
}
