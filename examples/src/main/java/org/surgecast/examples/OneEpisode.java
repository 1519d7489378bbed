package org.surgecast.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.io.Panels;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/**
 * Forecasts one series from a past year, without and with the wave parts, beside what came. Its arguments are FILE,
 * DESTINATION, ORIGIN and YEAR.
 */
public final class OneEpisode {
    private static final int HORIZON = 3;

    private OneEpisode() {}

    public static void main(String[] args) {
        ArrivalsPanel panel = Panels.read(Path.of(args[0]));
        SeriesKey series = new SeriesKey(args[1], args[2]);
        ArrivalsPanel known = panel.upTo(Integer.parseInt(args[3]));

        System.out.println("method         year      5%  median     95%    came");
        for (Method method : List.of(Method.BASELINE_ONLY, Method.YEAR_BY_YEAR)) {
            WaveModel model = WaveModel.fitter().withMethod(method).fit(known);
            Outlook outlook = ForecastEngine.of(model).forecast(known, HORIZON).series(series);
            for (int year = known.lastYear() + 1; year <= known.lastYear() + HORIZON; year++) {
                System.out.printf(
                        Locale.ROOT,
                        "%-14s %4d %7.0f %7.0f %7.0f %7.0f%n",
                        method.label(),
                        year,
                        outlook.quantile(year, 0.05),
                        outlook.median(year),
                        outlook.quantile(year, 0.95),
                        panel.series(series).count(year));
            }
        }
    }
}
