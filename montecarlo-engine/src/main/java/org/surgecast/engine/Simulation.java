package org.surgecast.engine;

import java.util.Comparator;
import java.util.stream.Stream;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.Progress;
import org.surgecast.internal.Checks;
import org.surgecast.internal.OrderedWork;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.model.internal.simulation.SeriesSimulator;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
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
    
    /** For each capped scenario, by name, the share of arrivals admitted in each year ahead and draw. */
    private final Map<String, double[][]> admitted = new HashMap<>();

    /** What a batch keeps: its series' summaries, and its part of the totals for each scenario. */
    private record Batch(String destination, Map<String, Summary> byOrigin, List<double[][]> totals)
            implements Serializable {}

    Simulation(
            ArrivalsPanel panel,
            Sources sources,
            Settings settings,
            Timeline timeline) {
        
        this.panel = panel;
        this.sources = sources;
// The sort is stable, so a destination's newcomers follow its series.
this.members = Stream.concat(panel.series().stream().map(Member::of), panel.destinations().stream().filter(sources.newcomers()::reach).map(Member::newcomersTo)).sorted(Comparator.comparing(member -> member.key().destination())).toList();
        this.settings = settings;
        this.timeline = timeline;
        settings.scenarios.forEach(this::findAdmittedShares);
    }

    ArrivalsPanel panel() {
        return panel;
    }

    /** Every flow, by destination. */
List<Member> members() { return members; }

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
        Totals totals = new Totals(
                () -> emptyTables(settings.scenarios.size()),
                (destination, tables) -> summaries.put(totalOf(destination), Summary.of(tables, settings)));
        inOrder.accept(batch -> {
            batch.byOrigin()
                    .forEach((origin, summary) -> summaries.put(new SeriesKey(batch.destination(), origin), summary));
            totals.add(batch.destination(), batch.totals());
        });
        summaries.put(totalOf(SeriesKey.TOTAL), Summary.of(totals.finish(), settings));
        return summaries;
    }

    /** The sum of these series under each of these scenarios: of all arrivals, or of the waves' part. */
    List<double[][]> sum(
            List<Member> series,
            List<Conditions> scenarios,
            Function<SeriesDraws, double[][]> part,
            Progress listener) {
        Totals totals = new Totals(() -> emptyTables(scenarios.size()), (destination, tables) -> {});
        List<List<Member>> batches = batches(series);
        OrderedWork.run(
                batches.size(),
                settings.threads,
                unit -> sumBatch(batches.get(unit), scenarios, part),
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
                admit(source.of(member, scenarios.get(i)).arrivals(), scenarios.get(i), tables.get(i));
                source.complete(tables.get(i));
                SeriesDraws.addTo(totals.get(i), tables.get(i));
            }
            if (member.series() != null) { summaries.put(member.key().origin(), Summary.of(tables, settings).with(source.turn(member.series()))); }
        }
        return new Batch(batch.get(0).key().destination(), summaries, totals);
    }

    private Batch sumBatch(
            List<Member> batch, List<Conditions> scenarios, Function<SeriesDraws, double[][]> part) {
        ScenarioDraws source = new ScenarioDraws(sources, settings, timeline);
        List<double[][]> totals = emptyTables(scenarios.size());
        double[][] table = new double[timeline.rows()][settings.draws];
        for (Member member : batch) {
            for (int i = 0; i < scenarios.size(); i++) {
                admit(part.apply(source.of(member, scenarios.get(i))), scenarios.get(i), table);
                source.complete(table);
                SeriesDraws.addTo(totals.get(i), table);
            }
        }
        return new Batch(batch.get(0).key().destination(), Map.of(), totals);
    }

    private void admit(double[][] demand, Conditions scenario, double[][] into) {
        double[][] shares = admitted.get(scenario.name());
        for (int ahead = 0; ahead < demand.length; ahead++) {
            System.arraycopy(demand[ahead], 0, into[ahead], 0, settings.draws);
            for (int draw = 0; shares != null && draw < settings.draws; draw++) {
                into[ahead][draw] *= shares[ahead][draw];
            }
        }
    }

    /** A cap binds on the grand total, so a capped scenario is simulated once more, first, to learn that total. */
    private void findAdmittedShares(Conditions scenario) {
        double[] caps = IntStream.rangeClosed(timeline.firstYear, timeline.lastYear)
                .mapToDouble(scenario::admissionsCap)
                .toArray();
        if (Arrays.stream(caps).allMatch(cap -> cap == Double.POSITIVE_INFINITY)) {
            return;
        }
        double[][] shares = sum(members, List.of(scenario), SeriesDraws::arrivals, settings.progress)
                .get(0);
        for (int ahead = 0; ahead < caps.length; ahead++) {
            if (!(caps[ahead] >= 0)) {
                throw new InvalidInputException("the admissions cap of scenario '" + scenario.name() + "' in "
                        + (timeline.firstYear + ahead) + " must be 0 or more, but is " + Checks.show(caps[ahead]));
            }
            // Just under the cap, so that rounding in the sum of the parts cannot pass it.
            double target = caps[ahead] * (1 - 1e-12);
            for (int draw = 0; draw < settings.draws; draw++) {
                double past = ahead == 0 && timeline.isUnderWay() ? shares[timeline.pastRow()][draw] : 0;
                double demand = shares[ahead][draw];
                shares[ahead][draw] =
                        demand <= caps[ahead] ? 1 : target <= past ? 0 : (target - past) / (demand - past);
            }
        }
        admitted.put(scenario.name(), shares);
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
