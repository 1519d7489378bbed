package org.surgecast.benchmarks;

import java.util.List;
import java.util.Locale;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.io.PanelReader;
import org.surgecast.io.Panels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;

/** Times the default method on the UNHCR panel as the work grows, for {@code benchmarks/compare --scale}. */
public final class Scale {
    private static final int HORIZON = 10;
    private static final int MONTHS = 24;
    private static final int GROWTH = 10;

    private Scale() {}

    /** Prints CSV. A ratio is a time over the base's, so 10 is linear. The caller limits the heap. */
    public static void main(String[] arguments) {
        Bench bench = Bench.fromProperties();
        try {
            ArrivalsPanel years = Panels.read(bench.realData(Bench.UNHCR_PANEL));
            run(bench, years);
            months(
                    bench,
                    years,
                    PanelReader.defaults()
                            .withAbsentAsZero()
                            .read(bench.realData("monthly/unhcr-asylum-2012-2016.csv")));
        } catch (RowException e) {
            System.err.println("scale FAILED: " + e.getMessage());
            System.exit(1);
        }
    }

    private static void run(Bench bench, ArrivalsPanel panel) {
        MonteCarloEngine engine =
                ForecastEngine.of(WaveModel.fitter().fit(panel)).withThreads(Bench.THREADS);
        List<String> destinations = panel.destinations();
        ArrivalsPanel base = panel.filter(key -> destinations.indexOf(key.destination()) % GROWTH == 0);
        ArrivalsPanel copies = copies(base);
        int draws = bench.sized(1000);
        double baseTime = Double.POSITIVE_INFINITY;
        double seriesTime = Double.POSITIVE_INFINITY;
        double drawsTime = Double.POSITIVE_INFINITY;
        for (int round = 0; round < bench.rounds(3); round++) {
            seriesTime = Math.min(seriesTime, seconds(engine, copies, draws));
            drawsTime = Math.min(drawsTime, seconds(engine, base, GROWTH * draws));
            baseTime = Math.min(baseTime, seconds(engine, base, draws));
        }
        System.out.println("name,series,years,draws,heap_mib,seconds,ratio");
        print("base", base, draws, baseTime, baseTime);
        print("ten-times-the-series", copies, draws, seriesTime, baseTime);
        print("ten-times-the-draws", base, GROWTH * draws, drawsTime, baseTime);
        int fullDraws = bench.quick() ? 100 : 10_000;
        print("whole-panel", panel, fullDraws, seconds(engine, panel, fullDraws), baseTime);
    }

    /** Its ratio is the time for a month of a path over that for a year of one. */
    private static void months(Bench bench, ArrivalsPanel years, ArrivalsPanel months) {
        int draws = bench.sized(2000);
        double yearTime =
                seconds(ForecastEngine.of(WaveModel.fitter().fit(years)).withThreads(Bench.THREADS), years, draws);
        MonteCarloEngine engine = ForecastEngine.of(WaveModel.fitter().fit(months))
                .withThreads(Bench.THREADS)
                .withDraws(draws)
                .withMonths(MONTHS);
        long start = System.nanoTime();
        engine.forecast(months, MONTHS / 12);
        double seconds = (System.nanoTime() - start) / 1e9;
        double ratio = seconds
                / (months.series().size() * MONTHS)
                / (yearTime / (years.series().size() * HORIZON));
        System.out.printf(
                Locale.ROOT,
                "%d-months,%d,%d,%d,%d,%.2f,%.1f%n",
                MONTHS,
                months.series().size(),
                MONTHS / 12,
                draws,
                Runtime.getRuntime().maxMemory() >> 20,
                seconds,
                ratio);
    }

    /** The same series under new destinations' names, so that the work grows and does not change in kind. */
    private static ArrivalsPanel copies(ArrivalsPanel base) {
        PanelBuilder copies = ArrivalsPanel.builder().years(base.firstYear(), base.lastYear());
        for (int copy = 0; copy < GROWTH; copy++) {
            for (ArrivalsSeries series : base.series()) {
                for (int year = base.firstYear(); year <= base.lastYear(); year++) {
                    copies.add(series.key().destination() + copy, series.key().origin(), year, series.count(year));
                }
            }
        }
        return copies.build();
    }

    private static double seconds(MonteCarloEngine engine, ArrivalsPanel panel, int draws) {
        long start = System.nanoTime();
        engine.withDraws(draws).forecast(panel, HORIZON);
        return (System.nanoTime() - start) / 1e9;
    }

    private static void print(String name, ArrivalsPanel panel, int draws, double seconds, double baseSeconds) {
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        System.out.printf(
                Locale.ROOT,
                "%s,%d,%d,%d,%d,%.2f,%.1f%n",
                name,
                panel.series().size(),
                HORIZON,
                draws,
                heap,
                seconds,
                seconds / baseSeconds);
    }
}
