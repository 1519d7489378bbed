package org.surgecast.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Log;
import org.surgecast.internal.Spelling;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.Periods;
import org.surgecast.panel.SeriesKey;

/**
 * A rolling-origin backtest. For each reference year the panel is cut to what was known then, every method is fitted
 * and run on the cut, and its forecasts are scored against what came, beside persistence.
 *
 * <pre>{@code
 * BacktestResult result = Backtest.standard().withFirstReferenceYear(2009).run(panel);
 * double skill = result.score("default", ScoreGroup.ALL).relativeWis().orElseThrow();
 * }</pre>
 *
 * <p>A cut holds the series that had had an arrival by then. Persistence is the last count, spread by the past log
 * changes of all series of a like size. A panel of months is also cut at each quarter's end, and the default method is
 * scored on the months ahead, the year under way and its warnings. Immutable: each {@code with…} gives a copy.
 */
public final class Backtest {
    /** The name under which "same as last year" is scored. Every backtest has it. */
    public static final String PERSISTENCE = "persistence";

    private static final int DEFAULT_HORIZON = 3;
    private static final int FEWEST_YEARS = 3;
    private static final double[] LEVELS = DoubleStream.concat(
                    Arrays.stream(Tally.INTERVAL_LEVELS), Arrays.stream(Tally.CRPS_LEVELS))
            .toArray();

    private final Map<String, ForecastEngine> methods;

    /** The names of those that are scored on months too. */
    private final Set<String> byMonth;

    private final int horizon;
    private final OptionalInt firstReferenceYear;
    private final @Nullable String destination;
    private final boolean keepsCases;

    private Backtest(
            Map<String, ForecastEngine> methods,
            Set<String> byMonth,
            int horizon,
            OptionalInt firstReferenceYear,
            @Nullable String destination,
            boolean keepsCases) {
        this.keepsCases = keepsCases;
        this.byMonth = byMonth;
        this.methods = methods;
        this.horizon = horizon;
        this.firstReferenceYear = firstReferenceYear;
        this.destination = destination;
    }

    /**
     * Persistence alone, to add your own methods to. It scores all destinations up to 3 years ahead, from the panel's
     * middle year on.
     */
    public static Backtest ofPersistence() {
        return new Backtest(Map.of(), Set.of(), DEFAULT_HORIZON, OptionalInt.empty(), null, false);
    }

    /**
     * Persistence, "baseline-only", "plain" and "default", with the defaults of {@link WaveModel#fitter()} and
     * {@link ForecastEngine#of}. It scores all destinations up to 3 years ahead, from the panel's middle year on.
     */
    public static Backtest standard() {
        return standard(WaveModel.fitter(), UnaryOperator.identity());
    }

    /** The same four, from this fitter but for its method, and with these settings of the engine. */
    public static Backtest standard(WaveModelFitter fitter, UnaryOperator<MonteCarloEngine> settings) {
        Backtest backtest = ofPersistence();
        for (Method method : List.of(Method.BASELINE_ONLY, Method.PLAIN, Method.YEAR_BY_YEAR)) {
            backtest = backtest.with(method.label(), fitter.withMethod(method), settings);
        }
        return backtest;
    }

    /**
     * Adds a method that is fitted afresh on each cut, with settings such as {@code engine -> engine.withSeed(7)}.
     *
     * @throws InvalidInputException if the name is blank or taken
     */
    public Backtest with(String name, WaveModelFitter fitter, UnaryOperator<MonteCarloEngine> settings) {
        Backtest more = with(
                name,
                (cut, years) -> settings.apply(ForecastEngine.of(fitter.fit(cut)))
                        .withLevels(LEVELS)
                        .forecast(cut, years));
        Set<String> names = new HashSet<>(byMonth);
        if (fitter.method() == Method.YEAR_BY_YEAR) {
            names.add(name);
        }
        return new Backtest(more.methods, names, horizon, firstReferenceYear, destination, keepsCases);
    }

    /**
     * Adds a method of your own. It is handed only the cut, and must do all its fitting on that. If it throws an {@link
     * InvalidInputException}, as for a cut that is too short, that year is left out for all methods, with a note.
     *
     * @throws InvalidInputException if the name is blank or taken
     */
    public Backtest with(String name, ForecastEngine engine) {
        Map<String, ForecastEngine> more = new LinkedHashMap<>(methods);
        if (more.put(Checks.notBlank("a method's name", name), engine) != null || name.equals(PERSISTENCE)) {
            throw new InvalidInputException("the backtest already has a method named '" + name + "'");
        }
        return new Backtest(more, byMonth, horizon, firstReferenceYear, destination, keepsCases);
    }

    /**
     * Sets the most years ahead that are scored. The default is 3.
     *
     * @throws InvalidInputException if {@code years} is below 1
     */
    public Backtest withHorizon(int years) {
        return new Backtest(
                methods, byMonth, Checks.atLeast("the horizon", years, 1), firstReferenceYear, destination, keepsCases);
    }

    /** Sets the first reference year; the last is the panel's last but one. The default is the panel's middle year. */
    public Backtest withFirstReferenceYear(int year) {
        return new Backtest(methods, byMonth, horizon, OptionalInt.of(year), destination, keepsCases);
    }

    /** Scores only this destination's series and total. The methods are still fitted on the whole panel. */
    public Backtest withDestination(String name) {
        return new Backtest(
                methods, byMonth, horizon, firstReferenceYear, Objects.requireNonNull(name, "destination"), keepsCases);
    }

    /**
     * Keeps the score of {@linkplain BacktestResult#cases each case}, at about 100 bytes a method, series, year and
     * horizon.
     *
     * @since 0.2.0
     */
    public Backtest withCases() {
        return new Backtest(methods, byMonth, horizon, firstReferenceYear, destination, true);
    }

    /**
     * Runs the backtest here.
     *
     * @throws InvalidInputException if the panel is too short, or the destination or first reference year does not suit
     *     it
     */
    public BacktestResult run(ArrivalsPanel panel) {
        return Log.timed("backtesting", () -> job(panel).run());
    }

    /**
     * The backtest as one unit for each cut, to run with progress or elsewhere.
     *
     * @throws InvalidInputException if the panel is too short, or the destination or first reference year does not suit
     *     it
     */
    public Job<BacktestResult> job(ArrivalsPanel panel) {
        Optional<Periods> periods =
                panel.periods().filter(own -> !byMonth.isEmpty() && MonthRound.cuts(own, panel.firstYear()).length > 0);
        int firstByYear = panel.firstYear() + FEWEST_YEARS - 1;
        int earliest = periods.isPresent() ? panel.firstYear() : firstByYear;
        if (panel.lastYear() <= earliest) {
            throw new InvalidInputException("the panel is too short to backtest: it needs more than " + FEWEST_YEARS
                    + " years, but runs from " + panel.firstYear() + " to " + panel.lastYear());
        }
        if (destination != null && !panel.destinations().contains(destination)) {
            throw new InvalidInputException("the panel has no destination '" + destination + "'"
                    + Spelling.hint(destination, panel.destinations()));
        }
        Predicate<SeriesKey> scored = key -> destination == null || destination.equals(key.destination());
        int middle = Math.max(earliest, (panel.firstYear() + panel.lastYear()) / 2);
        int first = Checks.between(
                "the first reference year", firstReferenceYear.orElse(middle), earliest, panel.lastYear() - 1);
        List<Supplier<Findings>> rounds = new ArrayList<>();
        IntStream.range(Math.max(first, firstByYear), panel.lastYear())
                .forEach(year -> rounds.add(() -> new Round(panel, year, horizon, keepsCases).run(methods, scored)));
        Map<String, ForecastEngine> monthly = new LinkedHashMap<>(methods);
        monthly.keySet().retainAll(byMonth);
        periods.ifPresent(own -> Arrays.stream(MonthRound.cuts(own, first))
                .forEach(known -> rounds.add(() -> new MonthRound(panel, own, known).run(monthly, scored))));
        return Job.of(
                "backtest",
                rounds.size(),
                Findings.class,
                unit -> rounds.get(unit).get(),
                found -> new BacktestResult(found, destination));
    }
}
