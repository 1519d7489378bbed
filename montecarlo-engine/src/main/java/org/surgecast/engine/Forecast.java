package org.surgecast.engine;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.WaveFilter;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Spelling;
import org.surgecast.model.WaveModel;
import org.surgecast.model.internal.simulation.SeriesSimulator;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/**
 * The forecast of every series of a panel and of their totals, for the weighted mix of scenarios or for {@linkplain
 * #scenario one of them}.
 *
 * <p>It holds summaries, not draws, so its size does not grow with the number of draws. Totals are taken over paths,
 * never by adding quantiles. Immutable.
 */
public final class Forecast {
    /** The name of the weighted mix of all scenarios. It is the only scenario when none is given. */
    public static final String ALL_SCENARIOS = "all";

    /** What only the library's own engine knows of a forecast. */
    record ModelFindings(
            WaveModel model, WaveRegistry registry, WaveFilter filter, List<WaveOutlook> waves, List<String> notes) {}

    private final Simulation simulation;
    private final Map<SeriesKey, Summary> summaries;
    private final @Nullable ModelFindings findings;
    private final int view;

    private Forecast(
            Simulation simulation, Map<SeriesKey, Summary> summaries, @Nullable ModelFindings findings, int view) {
        this.simulation = simulation;
        this.summaries = summaries;
        this.findings = findings;
        this.view = view;
    }

    static Forecast summarising(
            Simulation simulation, Map<SeriesKey, Summary> summaries, @Nullable ModelFindings findings) {
        int mix = simulation.settings().viewOf(ALL_SCENARIOS);
        return new Forecast(simulation, summaries, findings, mix);
    }

    /**
     * Summarises paths from a method of your own.
     *
     * @param paths gives each series' equally likely paths, from the year after the panel's last, all of one size and
     *     none below 0. It is called from several threads, and again on demand, and must give the same each time
     * @throws InvalidInputException if the panel has no series, or the paths are not as described
     */
    public static Forecast of(ArrivalsPanel panel, Function<ArrivalsSeries, SamplePaths> paths) {
        Checks.atLeast("the number of series", panel.series().size(), 1);
        SamplePaths first = paths.apply(panel.series().get(0));
        int firstYear = panel.lastYear() + 1;
        SeriesSimulator copier = (series, finished, starts, into) -> {
            SamplePaths own = paths.apply(series);
            if (own.firstYear() != firstYear || own.lastYear() != first.lastYear() || own.draws() != first.draws()) {
                throw new InvalidInputException("series " + series.key() + " has " + own + ", but needs "
                        + first.draws() + " paths over " + firstYear + "-" + first.lastYear());
            }
            own.copyInto(into.arrivals());
            for (int ahead = 0; ahead < into.arrivals().length; ahead++) {
                Checks.notNegative(
                        "every path of " + series.key() + " in " + (firstYear + ahead),
                        Arrays.stream(into.arrivals()[ahead]).min().orElseThrow());
            }
        };
        Settings settings = Settings.DEFAULTS.with(copy -> copy.draws = first.draws());
        int horizon = first.lastYear() - first.firstYear() + 1;
        Simulation simulation = new Simulation(
                panel, new Sources(copier, null, Newcomers.NONE), settings, new Timeline(panel, horizon));
        return summarising(simulation, simulation.summarise(), null);
    }

    /** The history that was forecast. */
    public ArrivalsPanel panel() {
        return simulation.panel();
    }

    /** The last observed year, which may be {@linkplain #firstYear under way}. */
    public int referenceYear() {
        return panel().lastYear();
    }

    /** The number of years forecast. */
    public int horizon() {
        return simulation.timeline().horizon;
    }

    /**
     * The first year that is forecast: the reference year itself if some of its months are missing, and else the next.
     *
     * @since 0.2.0
     */
    public int firstYear() {
        return simulation.timeline().firstYear;
    }

    /**
     * The months that are forecast, in order; empty unless the panel has months in its last year. A quarter is named by
     * its first month. They start with the first that some series lacks in the {@link #firstYear}.
     *
     * @since 0.2.0
     */
    public List<YearMonth> months() {
        Timeline timeline = simulation.timeline();
        return IntStream.range(0, timeline.months)
                .mapToObj(i -> timeline.periods().start(timeline.firstMonth + i))
                .toList();
    }

    /**
     * An early warning for each series that has a baseline, with the most arrivals at stake first. Empty without
     * {@link #months}.
     *
     * @since 0.2.0
     */
    public List<WaveWarning> warnings() {
        List<WaveWarning> warnings = new ArrayList<>();
        for (ArrivalsSeries series : panel().series()) {
            Objects.requireNonNull(summaries.get(series.key())).turn().ifPresent(turn -> {
                int year = simulation.timeline().yearOfNextMonth();
                warnings.add(new WaveWarning(
                        series.key(),
                        year,
                        year == referenceYear() ? series(series.key()).arrivedSoFar() : 0,
                        turn));
            });
        }
        warnings.sort(Comparator.comparingDouble(WaveWarning::arrivalsAtStake).reversed());
        return List.copyOf(warnings);
    }

    /** The quantile levels that are stored, ascending. */
    public List<Double> levels() {
        return Arrays.stream(simulation.settings().levels).boxed().toList();
    }

    /** {@link #ALL_SCENARIOS}, then the name of each scenario in the order given. */
    public List<String> scenarioNames() {
        return Stream.concat(
                        Stream.of(ALL_SCENARIOS),
                        simulation.settings().scenarios.stream().map(Conditions::name))
                .distinct()
                .toList();
    }

    /** The scenarios that this forecast mixes, by name, each with its share. The shares sum to 1. */
    public Map<String, Double> scenarioWeights() {
        return simulation.settings().weightsOf(view);
    }

    /** This forecast under one scenario, or under {@link #ALL_SCENARIOS}. */
    public Forecast scenario(String name) {
        return new Forecast(
                simulation, summaries, findings, simulation.settings().viewOf(name));
    }

    /** One series. */
    public Outlook series(String destination, String origin) {
        return series(new SeriesKey(destination, origin));
    }

    /** One series. */
    public Outlook series(SeriesKey key) {
        boolean added = !panel().contains(key) && simulation.members().contains(new Member(key, null, false));
        return outlook(key, List.of(added ? new Member(key, null, false) : Member.of(panel().series(key))));
    }

    /** A destination's total over its origins, with its {@link #newcomers}. */
    public Outlook destination(String name) {
        return total(Simulation.totalOf(name), "destination", SeriesKey::destination);
    }

    /** An origin's total over its destinations. It is not stored, but simulated on first use. */
    public Outlook origin(String name) {
        return total(new SeriesKey(SeriesKey.TOTAL, name), "origin", SeriesKey::origin);
    }

    /**
     * A destination's arrivals from origins that the panel does not have for it. They are part of its total and of the
     * grand total, and are not among the {@link #outlooks}. They are 0 unless the method moves year by year.
     *
     * @since 0.2.0
     */
    public Outlook newcomers(String destination) {
        Member own = Member.newcomersTo(destination(destination).key().destination());
        return new Outlook(
                own.key(), simulation.members().stream().filter(own::equals).toList(), simulation, view, null);
    }

    /**
     * The total of one of the {@linkplain MonteCarloEngine#withGroups groups}, over paths.
     *
     * @throws InvalidInputException if there is no such group
     * @since 0.2.0
     */
    public Outlook group(String name) {
        Set<String> destinations = simulation.settings().groups.of(name);
        return outlook(
                Simulation.totalOf(name),
                simulation.members().stream()
                        .filter(member -> destinations.contains(member.key().destination()))
                        .toList());
    }

    /**
     * The destinations of each group, in the order of their names.
     *
     * @since 0.2.0
     */
    public Map<String, Set<String>> groups() {
        return Collections.unmodifiableMap(simulation.settings().groups.byName);
    }

    /** The total of all series and newcomers. */
    public Outlook total() {
        return outlook(Simulation.totalOf(SeriesKey.TOTAL), simulation.members());
    }

    /**
     * Everything stored: each destination's series and then its total, in key order, then the groups, and last the
     * grand total.
     */
    public List<Outlook> outlooks() {
        List<Outlook> outlooks = new ArrayList<>();
        simulation.members().stream()
                .collect(Collectors.groupingBy(
                        member -> member.key().destination(), LinkedHashMap::new, Collectors.toUnmodifiableList()))
                .forEach((destination, members) -> {
                    members.stream()
                            .filter(member -> !member.isNewcomers())
                            .forEach(member -> outlooks.add(outlook(member.key(), List.of(member))));
                    outlooks.add(outlook(Simulation.totalOf(destination), members));
                });
        groups().keySet().forEach(name -> outlooks.add(group(name)));
        outlooks.add(total());
        return List.copyOf(outlooks);
    }

    /** The waves that are live in the reference year, with what the model expects of each. */
    public List<WaveOutlook> waves() {
        return findings == null ? List.of() : findings.waves();
    }

    /** What a reader of these figures should know, in plain sentences: fallbacks taken and doubts raised. */
    public List<String> notes() {
        return findings == null ? panel().notes() : findings.notes();
    }

    /** The model that was simulated; empty for paths from a method of your own. */
    public Optional<WaveModel> model() {
        return Optional.ofNullable(findings).map(ModelFindings::model);
    }

    /** The waves of the panel, ended ones too; empty for paths from a method of your own. */
    public Optional<WaveRegistry> registry() {
        return Optional.ofNullable(findings).map(ModelFindings::registry);
    }

    /** The filter of the chance that any series is in a wave; empty for paths from a method of your own. */
    public Optional<WaveFilter> filter() {
        return Optional.ofNullable(findings).map(ModelFindings::filter);
    }

    @Override
    public String toString() {
        return "Forecast[" + panel().series().size() + " series, " + firstYear() + " to "
                + (referenceYear() + horizon()) + ", " + simulation.settings().draws + " draws]";
    }

    private Outlook total(SeriesKey key, String role, Function<SeriesKey, String> side) {
        String name = side.apply(key);
        List<Member> members = simulation.members().stream()
                .filter(member -> side.apply(member.key()).equals(name))
                .toList();
        if (members.isEmpty()) {
            List<String> known = panel().series().stream()
                    .map(series -> side.apply(series.key()))
                    .distinct()
                    .toList();
            throw new InvalidInputException(
                    "the panel has no " + role + " '" + name + "'" + Spelling.hint(name, known));
        }
        return outlook(key, members);
    }

    private Outlook outlook(SeriesKey key, List<Member> members) {
        return new Outlook(key, members, simulation, view, summaries.get(key));
    }
}
