package org.surgecast.io.internal.report;

import static org.surgecast.internal.json.Json.object;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorEvent;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.CorridorScore;
import org.surgecast.corridor.CorridorValidation;
import org.surgecast.corridor.Elasticities;
import org.surgecast.corridor.FlowInterval;
import org.surgecast.corridor.IntervalCoverage;
import org.surgecast.corridor.Projection;
import org.surgecast.corridor.SimulatedWorld;
import org.surgecast.io.internal.result.CountryOutlook;

/** The reports of a validation and of projections of corridors, written to a writer that stays open. */
public final class CorridorPages {
    private static final Page VALIDATION =
            new Page("Corridor validation", "corridor-validation.html", "corridor-validation.js");
    private static final Page PROJECTION = new Page(
            "Corridor projection", "corridor-projection.html", "corridor-partners.js", "corridor-projection.js");
    private static final int LARGEST_CORRIDORS = 15;

    private record Corridor(int origin, int destination, double flow) {}

    private CorridorPages() {}

    /** Scores by fold, weights and coverage. */
    public static void write(CorridorValidation validation, Writer out) throws IOException {
        CorridorData world = validation.data();
        Map<String, Object> data = object(
                "simulated",
                isSimulated(world),
                "periods",
                world.periods(),
                "observed",
                world.periods().stream().map(period -> Math.rint(world.worldTotal(period))),
                "stack",
                CorridorValidation.STACK,
                "persistence",
                CorridorValidation.PERSISTENCE,
                "scores",
                validation.scores().stream().map(CorridorPages::score),
                "persons",
                validation.scoresInPersons().stream()
                        .map(score -> object(
                                "period",
                                score.period(),
                                "method",
                                score.method(),
                                "mae",
                                score.mae(),
                                "mape",
                                score.mape())),
                "folds",
                IntStream.rangeClosed(1, validation.folds()).mapToObj(fold -> fold(validation, fold)),
                "coverage",
                validation.coverage().stream().map(CorridorPages::coverage),
                "notes",
                validation.notes());
        VALIDATION.write(data, out);
    }

    /** Totals over the observed history, the largest corridors and the indices, for projections of the same data. */
    public static void write(List<List<CountryOutlook>> outlooks, Writer out) throws IOException {
        List<Projection> runs = outlooks.stream().map(run -> run.get(0).run()).toList();
        CorridorData world = runs.get(0).data();
        Partners partners = new Partners(runs);
        Map<String, Object> data = object(
                "simulated",
                isSimulated(world),
                "periods",
                world.periods(),
                "observed",
                world.periods().stream().map(period -> Math.rint(world.worldTotal(period))),
                "countries",
                runs.get(0).countries().stream().map(code -> country(world, code)),
                "drivers",
                Arrays.stream(Driver.values()).map(driver -> driver.name().toLowerCase(Locale.ROOT)),
                "mainCorridors",
                partners.corridors(),
                "mainHistories",
                partners.corridors().stream()
                        .map(ends -> history(
                                world,
                                runs.get(0).countries().get(ends.get(0)),
                                runs.get(0).countries().get(ends.get(1)))),
                "groups",
                partners.groups(),
                "pressureParts",
                runs.get(0)
                        .pressureParts(
                                runs.get(0).countries().get(0),
                                runs.get(0).periods().get(0))
                        .keySet(),
                "runs",
                outlooks.stream().map(own -> run(own, partners)),
                "notes",
                runs.stream().flatMap(run -> run.notes().stream()).distinct());
        PROJECTION.write(data, out);
    }

    /** Known by its flows, so that the world is still called simulated after it has been saved and read. */
    private static boolean isSimulated(CorridorData world) {
        CorridorData demo = SimulatedWorld.demo();
        return demo.periods().stream()
                .anyMatch(period ->
                        world.periods().contains(period) && world.worldTotal(period) == demo.worldTotal(period));
    }

    private static Map<String, Object> score(CorridorScore score) {
        return object(
                "protocol", score.protocol().name(),
                "fold", score.fold().orElse(0),
                "method", score.method(),
                "rows", score.rows(),
                "r2", score.rSquared().orElse(Double.NaN),
                "rmse", score.rmse());
    }

    private static Map<String, Object> fold(CorridorValidation validation, int fold) {
        return object(
                "number", fold,
                "weights",
                        validation.weights(fold).entrySet().stream().map(one -> List.of(one.getKey(), one.getValue())),
                "totals", validation.rolledWorldTotals(fold).values().stream().map(Math::rint));
    }

    private static Map<String, Object> coverage(IntervalCoverage coverage) {
        return object(
                "group", coverage.group(),
                "cases", coverage.cases(),
                "cover50", coverage.cover50(),
                "cover90", coverage.cover90());
    }

    private static Map<String, Object> country(CorridorData world, String code) {
        return object(
                "code", code,
                "name", world.nameOf(code),
                "outflow", history(world, code, period -> world.outflow(code, period)),
                "inflow", history(world, code, period -> world.inflow(code, period)));
    }

    private static Stream<Double> history(CorridorData world, String code, IntToDoubleFunction total) {
        return world.periods().stream()
                .map(period ->
                        world.countries(period).contains(code) ? Math.rint(total.applyAsDouble(period)) : Double.NaN);
    }

    private static Stream<Double> history(CorridorData world, String origin, String destination) {
        return world.periods().stream()
                .map(period -> world.countries(period).containsAll(List.of(origin, destination))
                        ? Math.rint(world.flow(origin, destination, period))
                        : Double.NaN);
    }

    private static Map<String, Object> run(List<CountryOutlook> outlooks, Partners partners) {
        Projection run = outlooks.get(0).run();
        return object(
                "pathway",
                run.pathway(),
                "scenario",
                run.scenario().name(),
                "multipliers",
                Arrays.stream(Driver.values()).map(run.scenario()::multiplier),
                "events",
                run.scenario().events().stream().map(CorridorEvent::toString),
                "elasticities",
                run.elasticities().stream()
                        .flatMap(own -> Elasticities.drivers().stream()
                                .map(driver -> List.of(
                                        driver.name().toLowerCase(Locale.ROOT),
                                        own.value(driver),
                                        own.standardError(driver)))),
                "mainFlows",
                partners.packed(run),
                "betweenGroups",
                run.periods().stream().map(period -> partners.betweenGroups(run, period)),
                "periods",
                run.periods(),
                "world",
                run.periods().stream().map(period -> world(run, period)),
                "countries",
                outlooks.stream().map(CorridorPages::figures),
                "corridors",
                run.periods().stream().map(period -> largest(run, period)));
    }

    private static double[] world(Projection run, int period) {
        FlowInterval wide = run.worldInterval(period, 0.9);
        FlowInterval narrow = run.worldInterval(period, 0.5);
        return whole(
                run.worldTotal(period),
                wide.lower(),
                wide.upper(),
                narrow.lower(),
                narrow.upper(),
                run.worldDisplaced(period));
    }

    /** Bare numbers, since there are tens of thousands of these. The indices are in thousandths. */
    private static double[] figures(CountryOutlook outlook) {
        Projection run = outlook.run();
        String country = outlook.country();
        int period = outlook.period();
        DoubleStream parts =
                run.pressureParts(country, period).values().stream().mapToDouble(part -> 1000 * part);
        return whole(DoubleStream.concat(
                        DoubleStream.of(
                                run.outflow(country, period),
                                outlook.outflow90().lower(),
                                outlook.outflow90().upper(),
                                run.inflow(country, period),
                                outlook.inflow90().lower(),
                                outlook.inflow90().upper(),
                                1000 * run.pressureIndex(country, period),
                                1000 * run.trappedIndex(country, period),
                                run.isTrapped(country, period) ? 1 : 0),
                        parts)
                .toArray());
    }

    private static Stream<double[]> largest(Projection run, int period) {
        List<String> codes = run.countries();
        Comparator<Corridor> bySize = Comparator.comparingDouble(Corridor::flow);
        PriorityQueue<Corridor> kept = new PriorityQueue<>(bySize);
        for (int from = 0; from < codes.size(); from++) {
            for (int to = 0; to < codes.size(); to++) {
                double flow = run.flow(codes.get(from), codes.get(to), period);
                if (flow > (kept.size() < LARGEST_CORRIDORS ? 0 : kept.element().flow())) {
                    kept.add(new Corridor(from, to, flow));
                }
                if (kept.size() > LARGEST_CORRIDORS) {
                    kept.remove();
                }
            }
        }
        return kept.stream().sorted(bySize.reversed()).map(corridor -> {
            String origin = codes.get(corridor.origin());
            String destination = codes.get(corridor.destination());
            FlowInterval wide = run.flowInterval(origin, destination, period, 0.9);
            double displaced = run.displaced(origin, destination, period);
            return whole(
                    corridor.origin(), corridor.destination(), corridor.flow(), wide.lower(), wide.upper(), displaced);
        });
    }

    private static double[] whole(double... values) {
        return DoubleStream.of(values).map(Math::rint).toArray();
    }
}
