package org.surgecast.examples;

import java.nio.file.Path;
import java.util.Locale;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.io.PanelReader;
import org.surgecast.io.YearlySeriesReader;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.Multiplier;
import org.surgecast.scenario.OutsideBaseline;
import org.surgecast.scenario.Scenario;
import org.surgecast.scenario.YearlySeries;

/**
 * Forecasts North Dakota's net international migration, with refugee waves joined to it. Its argument is the folder
 * that holds the two files named below. The scenarios and their weights are illustrations. The
 * outcomes printed beside the forecast show its limit: it does not foresee the national rise from 2022.
 */
public final class NorthDakota {
    private static final String STATE = "North Dakota";
    private static final int HORIZON = 4;
    /** Each refugee counts as one net international migrant: moves on to other states are domestic. */
    private static final double SCALE = 1;

    private NorthDakota() {}

    public static void main(String[] args) {
        ArrivalsPanel refugees = PanelReader.defaults()
                .withDestinationColumn("state")
                .withOriginColumn("nationality")
                .withYearColumn("fiscal_year")
                .withYearBasis(YearBasis.FISCAL)
                .read(Path.of(args[0], "northern-plains-fy2002-2020.csv"));
        YearlySeries net = YearlySeriesReader.of("net_migration", YearBasis.JULY_TO_JUNE)
                .where("destination", STATE)
                .read(Path.of(args[0], "us-net-migration-2001-2025.csv"));

        WaveModel model = WaveModel.fitter().fit(refugees);
        Scenario asNow = Scenario.named("as now").weight(0.7).build();
        Scenario reopening = Scenario.named("reopening")
                .weight(0.3)
                .waveStarts(Multiplier.of(3))
                .waveSize(Multiplier.of(2))
                .build();
        Outlook waves = ForecastEngine.of(model)
                .withScenarios(asNow, reopening)
                .forecast(refugees, HORIZON)
                .destination(STATE);

        // Net migration already counts refugees, so the waves replace those of the past instead of adding to them.
        OutsideBaseline baseline = OutsideBaseline.fittedTo(net).convertedTo(YearBasis.FISCAL);
        double embedded = baseline.embeddedExcess(waves, model.rule());
        SamplePaths joined = baseline.mixedWithWaves(waves, SCALE, embedded);

        System.out.printf(Locale.ROOT, "The baseline embeds %.0f wave arrivals a year.%n", embedded);
        print(joined, net.convertedTo(YearBasis.FISCAL));
    }

    private static void print(SamplePaths forecast, YearlySeries outcomes) {
        System.out.println("fiscal year      5%  median     95%  outcome");
        for (int year = forecast.firstYear(); year <= forecast.lastYear(); year++) {
            System.out.printf(
                    Locale.ROOT,
                    "%11d %7.0f %7.0f %7.0f %8s%n",
                    year,
                    forecast.quantile(year, 0.05),
                    forecast.quantile(year, 0.5),
                    forecast.quantile(year, 0.95),
                    outcomes.isKnown(year) ? Long.toString(Math.round(outcomes.value(year))) : "unknown");
        }
    }
}
