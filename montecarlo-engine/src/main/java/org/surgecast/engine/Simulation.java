package org.surgecast.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.Job;
import org.surgecast.Progress;
import org.surgecast.internal.Checks;
import org.surgecast.internal.OrderedWork;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/**
 * One forecast's draws, which are never stored: any part can be simulated again, to the same bits.
 *
 * <p>The unit of work is a batch of one destination's series. Sums always run over series, then batches, then
 * destinations, each in key order, so rounding does not depend on threads either.
 */
final class Simulation {
    private static final int SERIES_PER_BATCH = 32;
    private static final String TASK = "forecast";

    private final ArrivalsPanel panel;
    private final Sources sources;
    private final List<Member> members;
    private final Settings settings;
    private final Timeline timeline;

    /** For each scenario with a plan or a cap, by name. */
    private final Map<String, Admission> admissions = new LinkedHashMap<>();

    /** What a batch keeps: its series' summaries, and its part of the totals for each scenario. */
    private record Batch(String destination, Map<String, Summary> byOrigin, List<double[][]> totals)
            implements Serializable {}

    Simulation(ArrivalsPanel panel, Sources sources, Settings settings, Timeline timeline) {

        this.panel = panel;
        this.sources = sources;
        this.members = Member.all(panel, settings.scenarios, sources.newcomers());
        settings.groups.checkAgainst(members);
        this.settings = settings;
        this.timeline = timeline;
        for (Conditions scenario : settings.scenarios) {
            if (Admission.isNeeded(scenario, timeline)) {
                double[][] demand = sum(members, List.of(scenario), false, settings.progress)
                        .get(0);
                admissions.put(scenario.name(), new Admission(scenario, timeline, demand, settings.seed));
            }
        }
    }

    /** What plans and caps could not do. */
    List<String> notes() {
        return admissions.values().stream()
                .flatMap(admission -> admission.notes.stream())
                .toList();
    }

    ArrivalsPanel panel() {
        return panel;
    }

    /** Every flow, by destination. */
    List<Member> members() {
        return members;
    }

    Settings settings() {
        return settings;
    }

    Timeline timeline() {
        return timeline;
    }

    /** Summaries of every series, of each destination's total and of the grand total. */
    Map<SeriesKey, Summary> summarise() {
        List<List<Member>> batches = batches(members);
        return merge(sink -> OrderedWork.run(
                batches.size(), settings.threads, unit -> summarise(batches.get(unit)), sink, TASK, settings.progress));
    }

    /** The same as a job, whose parts are all held until they are merged. */
    Job<Map<SeriesKey, Summary>> job() {
        List<List<Member>> batches = batches(members);
        return Job.of(
                TASK,
                batches.size(),
                Batch.class,
                unit -> summarise(batches.get(unit)),
                parts -> merge(parts::forEach));
    }

    private Map<SeriesKey, Summary> merge(Consumer<Consumer<Batch>> inOrder) {
        Map<SeriesKey, Summary> summaries = new HashMap<>();
        Map<String, List<double[][]>> groups = new HashMap<>();
        Totals totals = new Totals(() -> emptyTables(settings.scenarios.size()), (destination, tables) -> {
            summaries.put(totalOf(destination), Summary.ofTotal(tables, settings, timeline.years()));
            for (String group : settings.groups.holding(destination)) {
                Totals.addEach(groups.computeIfAbsent(group, name -> emptyTables(tables.size())), tables);
            }
        });
        inOrder.accept(batch -> {
            batch.byOrigin()
                    .forEach((origin, summary) -> summaries.put(new SeriesKey(batch.destination(), origin), summary));
            totals.add(batch.destination(), batch.totals());
        });
        summaries.put(totalOf(SeriesKey.TOTAL), Summary.ofTotal(totals.finish(), settings, timeline.years()));
        groups.forEach(
                (name, tables) -> summaries.put(totalOf(name), Summary.ofTotal(tables, settings, timeline.years())));
        return summaries;
    }

    /** The sum of these series under each of these scenarios: of all arrivals, or of the waves' part. */
    List<double[][]> sum(List<Member> series, List<Conditions> scenarios, boolean wavesOnly, Progress listener) {
        Totals totals = new Totals(() -> emptyTables(scenarios.size()), (destination, tables) -> {});
        List<List<Member>> batches = batches(series);
        OrderedWork.run(
                batches.size(),
                settings.threads,
                unit -> sumBatch(batches.get(unit), scenarios, wavesOnly),
                batch -> totals.add(batch.destination(), batch.totals()),
                "total",
                listener);
        return totals.finish();
    }

    static SeriesKey totalOf(String destination) {
        return new SeriesKey(destination, SeriesKey.TOTAL);
    }

    private Batch summarise(List<Member> batch) {
        ScenarioDraws source = new ScenarioDraws(sources, settings, timeline);
        List<Conditions> scenarios = settings.scenarios;
        List<double[][]> totals = emptyTables(scenarios.size());
        List<double[][]> tables = emptyTables(scenarios.size());
        Map<String, Summary> summaries = new HashMap<>();
        for (Member member : batch) {
            for (int i = 0; i < scenarios.size(); i++) {
                fill(tables.get(i), source, member, scenarios.get(i), false);
                SeriesDraws.addTo(totals.get(i), tables.get(i));
            }
            if (!member.isNewcomers()) {
                summaries.put(
                        member.key().origin(),
                        Summary.of(tables, settings)
                                .with(Optional.ofNullable(member.series()).flatMap(source::turn)));
            }
        }
        return new Batch(batch.get(0).key().destination(), summaries, totals);
    }

    private Batch sumBatch(List<Member> batch, List<Conditions> scenarios, boolean wavesOnly) {
        ScenarioDraws source = new ScenarioDraws(sources, settings, timeline);
        List<double[][]> totals = emptyTables(scenarios.size());
        double[][] table = new double[timeline.rows()][settings.draws];
        for (Member member : batch) {
            for (int i = 0; i < scenarios.size(); i++) {
                fill(table, source, member, scenarios.get(i), wavesOnly);
                SeriesDraws.addTo(totals.get(i), table);
            }
        }
        return new Batch(batch.get(0).key().destination(), Map.of(), totals);
    }

    /** One flow's whole table under a scenario. */
    private void fill(double[][] table, ScenarioDraws source, Member member, Conditions scenario, boolean wavesOnly) {
        SeriesDraws draws = source.of(member, scenario);
        double[][] demand = wavesOnly ? draws.fromWaves() : draws.arrivals();
        Admission admission = admissions.get(scenario.name());
        for (int ahead = 0; ahead < demand.length; ahead++) {
            System.arraycopy(demand[ahead], 0, table[ahead], 0, settings.draws);
            for (int draw = 0; admission != null && draw < settings.draws; draw++) {
                table[ahead][draw] *= admission.ofForecast[ahead][draw];
            }
        }
        source.complete(table);
        if (!wavesOnly && scenario.addedSeries().contains(member.key())) {
            SeriesDraws.addTo(table, added(member.key(), scenario, admission));
        }
    }

    private double[][] added(SeriesKey key, Conditions scenario, @Nullable Admission admission) {
        double[][] table = new double[timeline.rows()][settings.draws];
        String name = "the arrivals that scenario '" + scenario.name() + "' adds to " + key;
        for (int row = 0; row < timeline.years(); row++) {
            int ahead = row;
            double people = Checks.between(
                    name, scenario.addedArrivals(key, timeline.firstYear + ahead), 0, ArrivalsPanel.MAX_COUNT);
            Arrays.setAll(table[ahead], draw -> admission == null ? people : people * admission.ofAdded[ahead][draw]);
        }
        if (timeline.hasMonths()) {
            timeline.spreadEvenly(table);
        }
        return table;
    }

    private List<double[][]> emptyTables(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new double[timeline.rows()][settings.draws])
                .toList();
    }

    private static List<List<Member>> batches(List<Member> series) {
        List<List<Member>> batches = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= series.size(); end++) {
            String destination = series.get(start).key().destination();
            if (end == series.size()
                    || end - start == SERIES_PER_BATCH
                    || !series.get(end).key().destination().equals(destination)) {
                batches.add(series.subList(start, end));
                start = end;
            }
        }
        return batches;
    }
}
