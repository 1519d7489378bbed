package org.surgecast.corridor;

import static org.surgecast.corridor.Samples.orElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.internal.Quantiles;

/**
 * The circumstances of each future period in one pathway. Whatever the pathway does not give stays as last observed;
 * events and shocks stay at each country's past frequency.
 */
final class Pathway {
    private final String name;
    private final CorridorData data;
    private final CountryTable future;
    private final int[] countries;
    private final int first;
    private final Circumstances held;

    Pathway(String name, CorridorData data, Map<Shock, Double> thresholds) {
        CountryTable table = data.futures.get(name);
        if (table == null) {
            throw new InvalidInputException("there is no pathway '" + name + "', only " + data.pathways());
        }
        this.name = name;
        this.data = data;
        this.future = table;
        this.countries = data.last().countries();
        this.first = data.last().start() + Period.YEARS;
        this.held = held(thresholds);
    }

    /** The last period that ends by the last year for which the pathway has a population. */
    int lastPeriod() {
        return Stream.of(
                        CorridorColumns.POPULATION,
                        CorridorColumns.REFERENCE_POPULATION,
                        CorridorColumns.PATHWAY_POPULATION)
                .flatMap(column -> future.years(column).stream())
                .mapToInt(year -> year - Period.YEARS)
                .reduce(first, Math::max);
    }

    Circumstances at(int period) {
        Circumstances state = held.copy();
        state.put(CorridorColumns.POPULATION, i -> population(period, countries[i]));
        double[] growth = Arrays.stream(countries)
                .mapToDouble(country -> incomeGrowth(period, country))
                .toArray();
        double typical = orElse(Quantiles.interpolated(Samples.sortedKnown(Arrays.stream(growth)), 0.5), 1);
        for (String column : held.columns()) {
            if (CorridorColumns.isIncome(column)) {
                state.put(column, i -> held.get(column)[i] * orElse(growth[i], typical));
            }
        }
        shift(
                state,
                period,
                CorridorColumns.PATHWAY_TEMPERATURE_ANOMALY,
                CorridorColumns.TEMPERATURE_ANOMALY,
                CorridorColumns.TEMPERATURE,
                CorridorColumns.HIGH_TEMPERATURE);
        shift(
                state,
                period,
                CorridorColumns.PATHWAY_PRECIPITATION_ANOMALY,
                CorridorColumns.PRECIPITATION_ANOMALY,
                CorridorColumns.PRECIPITATION);
        for (String column : held.columns()) {
            double[] otherwise = state.get(column);
            state.put(column, i -> orElse(future.at(column, period, countries[i]), otherwise[i]));
        }
        return state;
    }

    /** NaN where the pathway has none. */
    double[] seaLevelRise(int year) {
        return Arrays.stream(countries)
                .mapToDouble(country -> future.interpolated(CorridorColumns.SEA_LEVEL_RISE, year, country))
                .toArray();
    }

    static Circumstances under(CorridorScenario scenario, Circumstances plain) {
        Circumstances state = plain.copy();
        scale(
                state,
                scenario.multiplier(Driver.CLIMATE),
                CorridorColumns.TEMPERATURE_ANOMALY,
                CorridorColumns.PRECIPITATION_ANOMALY);
        scale(
                state,
                scenario.multiplier(Driver.INCOME),
                state.columns().stream().filter(CorridorColumns::isIncome).toArray(String[]::new));
        scale(state, scenario.multiplier(Driver.CONFLICT), CorridorColumns.BATTLE_DEATHS);
        scale(state, scenario.multiplier(Driver.DROUGHT), CorridorColumns.DROUGHTS);
        scale(state, scenario.multiplier(Driver.FLOOD), CorridorColumns.FLOODS);
        scale(state, scenario.multiplier(Driver.STORM), CorridorColumns.STORMS);
        for (Shock shock : Shock.values()) {
            double factor = switch (shock) {
                case WAR_ONSET, MAJOR_CONFLICT -> scenario.multiplier(Driver.CONFLICT);
                case CATASTROPHIC_DROUGHT -> scenario.multiplier(Driver.DROUGHT);
                case CATASTROPHIC_FLOOD -> scenario.multiplier(Driver.FLOOD);
                case CATASTROPHIC_STORM -> scenario.multiplier(Driver.STORM);
                case GDP_CRISIS -> 1 / scenario.multiplier(Driver.INCOME);
                case GOVERNANCE_BREAKDOWN -> scenario.multiplier(Driver.GOVERNANCE);
            };
            if (state.has(shock.column())) {
                state.put(shock.column(), i -> Math.min(1, factor * plain.get(shock.column())[i]));
            }
        }
        return state;
    }

    List<String> notes() {
        List<String> absent = Stream.of(
                        CorridorColumns.PATHWAY_GDP,
                        CorridorColumns.PATHWAY_TEMPERATURE_ANOMALY,
                        CorridorColumns.PATHWAY_PRECIPITATION_ANOMALY)
                .filter(column -> !future.columns().contains(column))
                .toList();
        return absent.isEmpty()
                ? List.of()
                : List.of(name + " has no " + String.join(", ", absent) + ", so these stay as last observed.");
    }

    private Circumstances held(Map<Shock, Double> thresholds) {
        List<Circumstances> past = data.observed.stream()
                .map(period -> Circumstances.observed(data, period.start(), countries, thresholds))
                .toList();
        Circumstances state = past.get(past.size() - 1).copy();
        for (String column : state.columns()) {
            if (Circumstances.countsEvents(column)
                    || column.equals(CorridorColumns.PRECIPITATION_ANOMALY)
                    || column.equals(CorridorColumns.PRECIPITATION)) {
                state.put(column, i -> Samples.mean(past.stream().mapToDouble(period -> period.get(column)[i])));
            }
        }
        for (Shock shock : Shock.values()) {
            String column = shock.column();
            double world = Samples.mean(past.stream().flatMapToDouble(period -> Arrays.stream(period.get(column))));
            if (state.has(column)) {
                // The world's frequency counts as one more period, so that no country is taken to be immune.
                state.put(
                        column,
                        i -> Samples.mean(DoubleStream.concat(
                                DoubleStream.of(world), past.stream().mapToDouble(period -> period.get(column)[i]))));
            }
        }
        return state;
    }

    private double population(int period, int country) {
        double own = future.at(CorridorColumns.PATHWAY_POPULATION, period, country);
        double spliced = own
                * future.at(CorridorColumns.REFERENCE_POPULATION, first, country)
                / future.at(CorridorColumns.PATHWAY_POPULATION, first, country);
        double people = orElse(
                future.at(CorridorColumns.POPULATION, period, country),
                orElse(spliced, orElse(future.at(CorridorColumns.REFERENCE_POPULATION, period, country), own)));
        if (Double.isNaN(people)) {
            throw new InvalidInputException(
                    data.codes.get(country) + " has no population in " + period + " under " + name);
        }
        return people;
    }

    /** Since the last observed period. If the pathway starts later, its first step stands in for the one before. */
    private double incomeGrowth(int period, int country) {
        double atFirst = future.at(CorridorColumns.PATHWAY_GDP, first, country);
        double before = orElse(
                future.at(CorridorColumns.PATHWAY_GDP, first - Period.YEARS, country),
                atFirst
                        * atFirst
                        / orElse(future.at(CorridorColumns.PATHWAY_GDP, first + Period.YEARS, country), atFirst));
        return future.latest(CorridorColumns.PATHWAY_GDP, period, country) / before;
    }

    /** Takes the pathway's anomaly, and moves the columns that go with it by as much. */
    private void shift(Circumstances state, int period, String source, String anomaly, String... levels) {
        double[] before = held.get(anomaly);
        double[] after = IntStream.range(0, countries.length)
                .mapToDouble(i -> orElse(future.latest(source, period, countries[i]), before[i]))
                .toArray();
        if (held.has(anomaly)) {
            state.put(anomaly, i -> after[i]);
        }
        for (String level : levels) {
            if (held.has(level)) {
                state.put(level, i -> held.get(level)[i] + orElse(after[i] - before[i], 0));
            }
        }
    }

    private static void scale(Circumstances state, double factor, String... columns) {
        for (String column : columns) {
            double[] values = state.get(column);
            if (state.has(column)) {
                state.put(column, i -> factor * values[i]);
            }
        }
    }
}
