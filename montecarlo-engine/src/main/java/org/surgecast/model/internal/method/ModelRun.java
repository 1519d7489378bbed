package org.surgecast.model.internal.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.internal.months.MonthModel;
import org.surgecast.model.internal.paths.HeldStill;
import org.surgecast.model.internal.paths.SimulationPlan;
import org.surgecast.model.internal.paths.WaveBar;
import org.surgecast.model.internal.paths.WaveSimulator;
import org.surgecast.model.internal.waves.OwnCovariates;
import org.surgecast.model.internal.waves.WaveState;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;
import org.surgecast.panel.SeriesKey;

/** A fitted model, set to simulate one panel. */
public final class ModelRun {
    private final List<Wave> liveWaves;
    private final WaveSimulator simulator;
    private final boolean usesHazard;
    private final boolean movesYearByYear;
    private final Function<ArrivalsSeries, WaveBar> bars;
    private final @Nullable MonthModel months;

    public ModelRun(
            FittedModel model, ArrivalsPanel panel, WaveRegistry registry, long seed, int draws, HeldStill heldStill) {
        ForecastMethod method = model.forecastMethod;
        OwnCovariates.requireAllOf(model.estimates.survival(), panel);
        liveWaves = registry.live().stream().filter(method::follows).toList();
        simulator = method.simulator(
                model.estimates, model.describer, new SimulationPlan(panel, liveWaves, seed, draws, heldStill));
        usesHazard = method.usesHazard();
        movesYearByYear = method.movesYearByYear();
        bars = bars(model.describer.rule(), panel, liveWaves);
        months = model.estimates.months();
    }

    /** Those that its method follows. */
    public List<Wave> liveWaves() {
        return liveWaves;
    }

    public WaveSimulator simulator() {
        return simulator;
    }

    /** Whether the survival model has a say in the paths. */
    public boolean usesHazard() {
        return usesHazard;
    }

    /** Whether each year goes on from the one before, and so from those that months have decided. */
    public boolean movesYearByYear() {
        return movesYearByYear;
    }

    public WaveBar bar(ArrivalsSeries series) {
        return bars.apply(series);
    }

    /** Its model of months, if it has one for periods of this length. */
    public Optional<MonthModel> months(Periods periods) {
        return Optional.ofNullable(months).filter(model -> model.perYear() == periods.perYear());
    }

    private static Function<ArrivalsSeries, WaveBar> bars(WaveRule rule, ArrivalsPanel panel, List<Wave> liveWaves) {
        Baseline baseline = rule.baseline().pinnedTo(panel);
        Map<SeriesKey, Wave> live = liveWaves.stream().collect(Collectors.toMap(Wave::key, wave -> wave));
        return series -> {
            Wave wave = live.get(series.key());
            if (wave != null) {
                return new WaveBar(
                        wave.baseline(), WaveState.of(wave, wave.age(), rule).threshold(), true);
            }
            double level = Math.max(Baseline.MINIMUM, baseline.level(series, series.lastYear()));
            return new WaveBar(level, rule.levelFor(level), false);
        };
    }
}
