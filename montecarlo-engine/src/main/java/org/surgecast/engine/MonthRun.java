package org.surgecast.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.surgecast.internal.months.MonthModel;
import org.surgecast.internal.months.MonthPanel;
import org.surgecast.internal.months.MonthSimulator;
import org.surgecast.model.internal.fit.Months;
import org.surgecast.model.internal.method.ModelRun;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;
import org.surgecast.panel.SeriesKey;

/** A model of months, set to simulate one panel. Thread-safe. */
final class MonthRun {
    final Timeline timeline;
    final Periods periods;
    final ModelRun run;
    final Settings settings;

    /** The last year that months decide: that of the twelfth month ahead. Those of later years share out their year. */
    final int lastDecidedYear;

    private final MonthSimulator simulator;
    private final Map<SeriesKey, MonthPanel.Series> counts = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    MonthRun(ArrivalsPanel panel, Timeline timeline, ModelRun run, Settings settings) {
        this.timeline = timeline;
        this.periods = timeline.periods();
        this.run = run;
        this.settings = settings;
        this.lastDecidedYear =
                run.movesYearByYear() ? periods.yearOf(periods.size() - 1 + periods.perYear()) : panel.lastYear();
        MonthPanel months = Months.toForecast(panel, periods);
        for (int i = 0; i < panel.series().size(); i++) {
            counts.put(panel.series().get(i).key(), months.series().get(i));
        }
        MonthModel model = run.months(periods).orElseGet(() -> fitted(panel));
        this.simulator = new MonthSimulator(
                model, months, settings.seed, settings.draws, !settings.heldStill.contains(Uncertainty.SHARED_SHOCKS));
        if (!run.movesYearByYear()) {
            notes.add(
                    "This method takes only the year under way from the months. Its later years do not build on them.");
        }
    }

    List<String> notes() {
        return notes;
    }

    /** Fills a row of draws for each month from the first on. */
    void simulate(ArrivalsSeries series, int firstMonth, double[][] into) {
        Uncertainty source = run.bar(series).live() ? Uncertainty.WAVE_COURSE : Uncertainty.BASELINE;
        simulator.simulate(
                Objects.requireNonNull(counts.get(series.key())),
                firstMonth,
                settings.heldStill.contains(source),
                into);
    }

    private MonthModel fitted(ArrivalsPanel panel) {
        MonthModel model = Months.fit(panel, periods);
        notes.add("The model was not fitted on periods of this length, so how they move is learnt from this panel.");
        Months.note(model).ifPresent(notes::add);
        return model;
    }
}
