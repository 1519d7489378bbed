package org.surgecast.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.WaveOutlook;
import org.surgecast.io.Panels;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.shape.TriangularShape;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/** Five-year forecasts of the US states panel from a model that is already fitted. */
final class EngineRows {
    private static final int HORIZON = 5;
    private static final int DRAWS = 10_000;
    private static final double[] LEVELS = {0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975};

    private final ArrivalsPanel panel;
    private final WaveModel model;
    private final WaveRegistry registry;
    private final int draws;

    private EngineRows(Bench bench, Method method) {
        panel = Panels.read(bench.realData(Bench.US_PANEL));
        model = WaveModel.fitter().withMethod(method).fit(panel);
        registry = WaveRegistry.of(model.rule(), panel);
        draws = bench.sized(DRAWS);
    }

    static double plain(Bench bench) {
        Tool numpy = Tool.python("numpy");
        EngineRows rows = new EngineRows(bench, Method.PLAIN);
        rows.exportPlainModel(bench);
        double peakShare = ((TriangularShape) rows.model.shape()).peakShare();
        try (Peer peer = new Peer(bench, numpy, "plain.py", 1, HORIZON, rows.draws, peakShare)) {
            return Race.speedup(bench.rounds(3), rows::samplingGap, rows.side("Surgecast", 1), peer);
        }
    }

    static double threads(Bench bench) {
        EngineRows rows = new EngineRows(bench, Method.YEAR_BY_YEAR);
        return Race.speedup(
                bench.rounds(4),
                Agreement.within("gap in means and quantiles", 0),
                rows.side("two threads", Bench.THREADS),
                rows.side("one thread", 1));
    }

    private Side side(String name, int threads) {
        MonteCarloEngine engine =
                ForecastEngine.of(model).withDraws(draws).withLevels(LEVELS).withThreads(threads);
        return Side.of(name, () -> engine.forecast(panel, registry, HORIZON), EngineRows::summaries);
    }

    /** The mean and then the quantiles, for each year of each series and total. */
    private static double[] summaries(Forecast forecast) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Outlook outlook : forecast.outlooks()) {
            for (int year = forecast.referenceYear() + 1; year <= forecast.referenceYear() + HORIZON; year++) {
                values.add(outlook.mean(year));
                for (double level : LEVELS) {
                    values.add(outlook.quantile(year, level));
                }
            }
        }
        return values.build().toArray();
    }

    /** One row a series: its destination's number, its baseline and its wave's number, or −1. */
    private void exportPlainModel(Bench bench) {
        List<WaveOutlook> waves = ForecastEngine.of(model)
                .withDraws(1)
                .forecast(panel, registry, 1)
                .waves();
        List<SeriesKey> keys =
                waves.stream().map(outlook -> outlook.wave().key()).toList();
        List<String> destinations = panel.destinations();
        Baseline baseline = model.rule().baseline().pinnedTo(panel);
        List<double[]> rows = new ArrayList<>();
        for (ArrivalsSeries series : panel.series()) {
            int wave = keys.indexOf(series.key());
            double level = wave >= 0
                    ? waves.get(wave).wave().baseline()
                    : Math.max(Baseline.MINIMUM, baseline.level(series, panel.lastYear()));
            rows.add(new double[] {destinations.indexOf(series.key().destination()), level, wave});
        }
        bench.export("series", rows.toArray(double[][]::new));
        bench.export("waves", waves.stream().map(this::describe).toArray(double[][]::new));
        bench.export("levels", LEVELS);
    }

    /** Age, peak excess, the spread of the log hazard, and the hazards that the published S(a + k) / S(a) implies. */
    private double[] describe(WaveOutlook outlook) {
        Wave wave = outlook.wave();
        SurvivalModel survival = model.survival();
        Covariates x = outlook.covariates();
        int from = survival.survival(wave.age(), x) > 0 ? wave.age() + 1 : wave.age();
        return DoubleStream.concat(
                        DoubleStream.of(
                                wave.age(),
                                Math.max(0, wave.peak() - wave.baseline()),
                                Math.sqrt(survival.uncertainty(x).variance())),
                        Arrays.stream(SamplerRows.hazardsAhead(survival, from, x)))
                .toArray();
    }

    /**
     * The largest gap between means in standard errors, for which the peer adds a standard deviation to each summary.
     * Quantiles of counts jump, so each need only lie between the other side's at the neighbouring levels.
     */
    private Agreement.Gap samplingGap(double[] ours, double[] theirs) {
        int width = 1 + LEVELS.length;
        int cells = ours.length / width;
        Agreement.checkLength(theirs, cells * (width + 1));
        int reach = draws < DRAWS ? 2 : 1;
        double largest = 0;
        for (int cell = 0; cell < cells; cell++) {
            int our = cell * width;
            int their = cell * (width + 1);
            double error = theirs[their + width] * Math.sqrt(2.0 / draws);
            largest = Math.max(largest, Math.abs(ours[our] - theirs[their]) / error);
            for (int low = 1; low + reach < width; low++) {
                if (!(ours[our + low] <= theirs[their + low + reach]
                        && theirs[their + low] <= ours[our + low + reach])) {
                    throw new RowException("the quantiles of summary " + cell + " differ at level " + LEVELS[low - 1]);
                }
            }
        }
        return new Agreement.Gap("gap in means, in standard errors", largest, 6);
    }
}
