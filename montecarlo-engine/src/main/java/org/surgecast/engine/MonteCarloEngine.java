package org.surgecast.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.Progress;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveFilter;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Log;
import org.surgecast.internal.OrderedWork;
import org.surgecast.model.WaveModel;
import org.surgecast.model.internal.fit.Months;
import org.surgecast.model.internal.method.ModelRun;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.model.internal.waves.RegistryCheck;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/**
 * Forecasts by simulating paths from a {@link WaveModel}, on all cores.
 *
 * <p>One seed gives the same bits whatever the threads, the row order or the platform. Time grows as series × years ×
 * draws × scenarios, and memory as threads × years × draws × scenarios. Immutable: each {@code with…} gives a copy.
 */
public final class MonteCarloEngine implements ForecastEngine {
    private static final int MAX_HORIZON = 100;
    private static final int MAX_MONTHS = 120;
    private static final int DRAWS_A_WAVE = 256;
    private static final int MAX_DRAWS = 1_000_000;
    private static final int MAX_THREADS = 1024;
    /** The most values in one series' tables, years × draws × scenarios: 160 MB. */
    private static final long MAX_CELLS = 20_000_000;

    private final WaveModel model;
    private final Settings settings;

    MonteCarloEngine(WaveModel model, Settings settings) {
        this.model = model;
        this.settings = settings;
    }

    /** Sets the number of paths for each scenario, from 1 to 1,000,000. The default is 2,000. */
    public MonteCarloEngine withDraws(int draws) {
        return with(copy -> copy.draws = Checks.between("draws", draws, 1, MAX_DRAWS));
    }

    /**
     * Sets how many months ahead a panel of months or quarters is forecast by period, from 1 to 120. The default is 12.
     * It changes no yearly figure.
     *
     * @since 0.2.0
     */
    public MonteCarloEngine withMonths(int months) {
        return with(copy -> copy.months = Checks.between("months", months, 1, MAX_MONTHS));
    }

    /** Sets the seed. The default is 1. */
    public MonteCarloEngine withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Sets the number of threads, which changes no result. The default is one for each core. */
    public MonteCarloEngine withThreads(int threads) {
        return with(copy -> copy.threads = Checks.between("threads", threads, 1, MAX_THREADS));
    }

    /** Sets the quantile levels to store. The default is the median and the 50%, 80%, 90% and 95% intervals. */
    public MonteCarloEngine withLevels(double... levels) {
        Checks.atLeast("the number of quantile levels", levels.length, 1);
        double[] sorted = Arrays.stream(levels)
                .map(level -> Checks.level("a quantile level", level))
                .sorted()
                .distinct()
                .toArray();
        return with(copy -> copy.levels = sorted);
    }

    /** Sets the scenarios. Their names differ, and none is {@link Forecast#ALL_SCENARIOS}. */
    public MonteCarloEngine withScenarios(List<? extends Conditions> scenarios) {
        Checks.atLeast("the number of scenarios", scenarios.size(), 1);
        Set<String> names = new HashSet<>();
        double sum = 0;
        for (Conditions scenario : scenarios) {
            String name = Checks.notBlank("a scenario's name", scenario.name());
            if (name.equals(Forecast.ALL_SCENARIOS)) {
                throw new InvalidInputException("no scenario may be named '" + name + "': that is their weighted mix");
            }
            if (!names.add(name)) {
                throw new InvalidInputException("two scenarios are named '" + name + "'");
            }
            // A forgotten weight would count as 1, and swamp weights written as shares.
            if (scenario.weight().isEmpty()
                    && scenarios.stream().anyMatch(other -> other.weight().isPresent())) {
                throw new InvalidInputException(
                        "scenario '" + name + "' has no weight; give every scenario one, or none");
            }
            sum += Checks.notNegative(
                    "the weight of scenario '" + name + "'", scenario.weight().orElse(1));
        }
        Checks.positive("the sum of the scenarios' weights", sum);
        return with(copy -> copy.scenarios = List.copyOf(scenarios));
    }

    /** Sets the scenarios. Their names differ, and none is {@link Forecast#ALL_SCENARIOS}. */
    public MonteCarloEngine withScenarios(Conditions... scenarios) {
        return withScenarios(List.of(scenarios));
    }

    /**
     * Replaces the baselines of these series, so that their waves ride on the paths given, which must not be negative.
     * Other series keep the model's own baseline.
     */
    public MonteCarloEngine withBaselines(Map<SeriesKey, BaselinePaths> baselines) {
        return with(copy -> copy.baselines = Map.copyOf(baselines));
    }

    /**
     * Sums these named groups of destinations over paths, as {@link Forecast#group}. Groups may overlap. A forecast
     * refuses a destination that it lacks, and a group that has a destination's name.
     *
     * @since 0.2.0
     */
    public MonteCarloEngine withGroups(Map<String, ? extends Collection<String>> destinations) {
        return with(copy -> copy.groups = new Groups(destinations));
    }

    /**
     * Holds these sources of uncertainty still, to show what each adds to a forecast's spread. The result is no
     * forecast to plan by. Only the methods that move year by year support it.
     */
    public MonteCarloEngine without(Uncertainty... sources) {
        return with(copy -> copy.heldStill = Set.copyOf(List.of(sources)));
    }

    /** Sets a listener that hears how a forecast goes and can cancel it. Paths asked for later are not reported. */
    public MonteCarloEngine withProgress(Progress listener) {
        return with(copy -> copy.progress = Objects.requireNonNull(listener, "listener"));
    }

    /** {@inheritDoc} The horizon is from 1 to 100 years. Waves come from {@link WaveModel#registry}.
     *
     * @throws InvalidInputException for an empty panel, a horizon out of range, or a scenario or group that does not
     *     fit the panel
     */
    @Override
    public Forecast forecast(ArrivalsPanel panel, int horizon) {
        return forecast(panel, model.registry(panel), horizon);
    }

    /** Forecasts from the waves of a registry that you keep from year to year. It stands at the panel's last year. */
    public Forecast forecast(ArrivalsPanel panel, WaveRegistry registry, int horizon) {
        Timeline timeline = checked(panel, horizon);
        ModelRun run = run(panel, RegistryCheck.against(panel, registry));
        MonthRun months = timeline.hasMonths() ? new MonthRun(panel, timeline, run, settings) : null;
        Simulation simulation = new Simulation(panel, sources(panel, run, months), settings, timeline);
        Forecast.ModelFindings findings =
                Log.timed("following the live waves", () -> findings(simulation, registry, run, months));
        return Forecast.summarising(simulation, Log.timed("simulating", simulation::summarise), findings);
    }

    /** The same forecast, to the bit, as one unit for each batch of series, to run elsewhere. */
    public Job<Forecast> job(ArrivalsPanel panel, int horizon) {
        Timeline timeline = checked(panel, horizon);
        WaveRegistry registry = model.registry(panel);
        ModelRun run = run(panel, registry);
        MonthRun months = timeline.hasMonths() ? new MonthRun(panel, timeline, run, settings) : null;
        Simulation simulation = new Simulation(panel, sources(panel, run, months), settings, timeline);
        return simulation
                .job()
                .map(summaries ->
                        Forecast.summarising(simulation, summaries, findings(simulation, registry, run, months)));
    }

    private Timeline checked(ArrivalsPanel panel, int horizon) {
        Checks.between("the horizon", horizon, 1, MAX_HORIZON);
        Checks.atLeast("the number of series", panel.series().size(), 1);
        Timeline timeline = Months.of(panel)
                .map(periods -> new Timeline(panel, horizon, periods, settings.months))
                .orElseGet(() -> new Timeline(panel, horizon));
        long cells = (long) timeline.rows() * settings.draws * settings.scenarios.size();
        if (cells > MAX_CELLS) {
            throw new InvalidInputException((timeline.hasMonths() ? "years and months" : "horizon")
                    + " x draws x scenarios must be at most " + MAX_CELLS + ", but is " + cells + "; use fewer draws");
        }
        settings.scenarios.forEach(scenario -> scenario.checkAgainst(panel));
        // A baseline for a series that the panel lacks is a slip, and would otherwise be ignored.
        settings.baselines.keySet().forEach(panel::series);
        return timeline;
    }

    private Forecast.ModelFindings findings(
            Simulation simulation, WaveRegistry registry, ModelRun run, @Nullable MonthRun months) {
        ArrivalsPanel panel = simulation.panel();
        WaveFilter filter = WaveFilter.fit(panel, registry, model.rule());
        List<WaveOutlook> waves = new ArrayList<>();
        OrderedWork.run(
                run.liveWaves().size(),
                settings.threads,
                unit -> {
                    Wave wave = run.liveWaves().get(unit);
                    ArrivalsSeries series = panel.series(wave.key());
                    FinishedYears finished = months == null
                            ? FinishedYears.NONE
                            : new SeriesMonths(months, series, months.periods.size() - 1).finished();
                    SeriesDraws ahead =
                            new SeriesDraws(WaveOutlook.YEARS_FOLLOWED, Math.min(settings.draws, DRAWS_A_WAVE));
                    run.simulator()
                            .simulate(
                                    series,
                                    finished,
                                    DoubleStream.generate(() -> 1)
                                            .limit(WaveOutlook.YEARS_FOLLOWED)
                                            .toArray(),
                                    ahead);
                    return new WaveOutlook(
                            run.simulator().prospect(wave, finished),
                            ahead.arrivals(),
                            model,
                            filter.chanceInWave(series));
                },
                waves::add,
                "live waves",
                settings.progress);
        List<String> notes =
                new ArrayList<>(ForecastNotes.of(model, run.usesHazard(), panel, waves, settings.scenarios));
        notes.addAll(months == null ? List.of() : months.notes());
        notes.addAll(simulation.notes());
        if (settings.scenarios.stream().anyMatch(scenario -> !scenario.rules().isEmpty())) {
            notes.addAll(withDraws(Math.min(settings.draws, IdleRules.DRAWS))
                    .idleRules(panel, registry, simulation.timeline()));
        }
        // Those of the panel and the model were logged when these were made.
        Log.notes(notes.stream()
                .filter(note -> !panel.notes().contains(note) && !model.notes().contains(note))
                .toList());
        return new Forecast.ModelFindings(model, registry, filter, List.copyOf(waves), List.copyOf(notes));
    }

    private List<String> idleRules(ArrivalsPanel panel, WaveRegistry registry, Timeline timeline) {
        ModelRun run = run(panel, registry);
        MonthRun months = timeline.hasMonths() ? new MonthRun(panel, timeline, run, settings) : null;
        return IdleRules.notes(panel, new Sources(run.simulator(), months, Newcomers.NONE), settings, timeline);
    }

    private Sources sources(ArrivalsPanel panel, ModelRun run, @Nullable MonthRun months) {
        boolean comes = run.movesYearByYear() && !settings.heldStill.contains(Uncertainty.NEWCOMERS);
        return new Sources(run.simulator(), months, comes ? Newcomers.of(panel) : Newcomers.NONE);
    }

    private ModelRun run(ArrivalsPanel panel, WaveRegistry registry) {
        return new ModelRun(
                model, panel, registry, settings.seed, settings.draws, Uncertainty.heldStill(settings.heldStill));
    }

    private MonteCarloEngine with(Consumer<Settings> change) {
        return new MonteCarloEngine(model, settings.with(change));
    }
}
