package org.surgecast.corridor.internal.future;

import static org.surgecast.corridor.internal.data.Samples.orElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.CountryTable;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.internal.Quantiles;

/**
 * The circumstances of each future period in one pathway. A value holds until the pathway's next. Whatever it does not
 * give stays as last observed; events and shocks stay at each country's past frequency.
 */
public final class Pathway {
    private final String name;
    private final Tables data;
    private final CountryTable future;
    private final int[] countries;
    private final int first;
    private final Circumstances held;

    public Pathway(String name, Tables data, Map<Shock, Double> thresholds) {
        CountryTable table = data.futures().get(name);
        if (table == null) {
            throw new InvalidInputException("there is no pathway '" + name + "', only " + data.pathways());
        }
        this.name = name;
        this.data = data;
        this.future = table;
        this.countries = data.last().countries();
        this.first = data.last().start() + Period.YEARS;
        this.held = held(data, data.observed(), countries, thresholds);
    }

    public String name() {
        return name;
    }

    /** The last period that ends by the last year for which the pathway has a population. */
    public int lastPeriod() {
        return Stream.of(Columns.POPULATION, Columns.REFERENCE_POPULATION, Columns.PATHWAY_POPULATION)
                .flatMap(column -> future.years(column).stream())
                .mapToInt(year -> year - Period.YEARS)
                .reduce(first, Math::max);
    }

    /** Each period's circumstances, up to the one that holds this year. Refuses a country without a population. */
    public List<Circumstances> until(int year) {
        return IntStream.iterate(first, period -> period <= year, period -> period + Period.YEARS)
                .mapToObj(this::at)
                .toList();
    }

    public Circumstances at(int period) {
        Circumstances state = held.copy();
        state.put(Columns.POPULATION, i -> population(period, countries[i]));
        double[] growth = Arrays.stream(countries)
                .mapToDouble(country -> incomeGrowth(period, country))
                .toArray();
        double typical = orElse(Quantiles.interpolated(Samples.sortedKnown(Arrays.stream(growth)), 0.5), 1);
        for (String column : held.columns()) {
            if (Columns.isIncome(column)) {
                state.put(column, i -> held.get(column)[i] * orElse(growth[i], typical));
            }
        }
        shift(
                state,
                period,
                Columns.PATHWAY_TEMPERATURE_ANOMALY,
                Columns.TEMPERATURE_ANOMALY,
                Columns.TEMPERATURE,
                Columns.HIGH_TEMPERATURE);
        shift(
                state,
                period,
                Columns.PATHWAY_PRECIPITATION_ANOMALY,
                Columns.PRECIPITATION_ANOMALY,
                Columns.PRECIPITATION);
        for (String column : held.columns()) {
            double[] otherwise = state.get(column);
            if (!column.equals(Columns.POPULATION)) {
                state.put(column, i -> orElse(future.latest(column, period, countries[i]), otherwise[i]));
            }
        }
        return state;
    }

    /** People in the period; NaN where the pathway has none. */
    public double[] netMigration(int period) {
        return Arrays.stream(countries)
                .mapToDouble(country -> orElse(
                        future.at(Columns.NET_MIGRATION, period, country),
                        future.at(Columns.PATHWAY_NET_MIGRATION, period, country)))
                .toArray();
    }

    /** NaN where the pathway has none. */
    public double[] seaLevelRise(int year) {
        return Arrays.stream(countries)
                .mapToDouble(country -> future.interpolated(Columns.SEA_LEVEL_RISE, year, country))
                .toArray();
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> absent = Stream.of(
                        List.of(Columns.PATHWAY_GDP, Columns.GDP),
                        List.of(Columns.PATHWAY_TEMPERATURE_ANOMALY, Columns.TEMPERATURE_ANOMALY),
                        List.of(Columns.PATHWAY_PRECIPITATION_ANOMALY, Columns.PRECIPITATION_ANOMALY))
                .filter(either -> Collections.disjoint(either, future.columns()))
                .map(either -> either.get(0))
                .toList();
        if (!absent.isEmpty()) {
            notes.add(name + " has no " + String.join(", ", absent) + ", so these stay as last observed.");
        }
        List<String> unused = future.columns().stream()
                .filter(column -> !held.has(column) && !Columns.OF_PATHWAYS.contains(column))
                .toList();
        if (!unused.isEmpty()) {
            notes.add("These columns of the futures continue no observed one, and are not used: "
                    + String.join(", ", unused) + ".");
        }
        return notes;
    }

    /** What is expected of these countries after some periods, if nothing is known of the future. */
    public static Circumstances held(
            Tables data, List<Period> periods, int[] countries, Map<Shock, Double> thresholds) {
        List<Circumstances> past = periods.stream()
                .map(period -> Circumstances.observed(data, period.start(), countries, thresholds))
                .toList();
        Circumstances state = past.get(past.size() - 1).copy();
        for (String column : state.columns()) {
            if (Circumstances.countsEvents(column)
                    || column.equals(Columns.PRECIPITATION_ANOMALY)
                    || column.equals(Columns.PRECIPITATION)) {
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
        double own = future.at(Columns.PATHWAY_POPULATION, period, country);
        double spliced = own
                * future.at(Columns.REFERENCE_POPULATION, first, country)
                / future.at(Columns.PATHWAY_POPULATION, first, country);
        double people = orElse(
                future.at(Columns.POPULATION, period, country),
                orElse(spliced, orElse(future.at(Columns.REFERENCE_POPULATION, period, country), own)));
        if (Double.isNaN(people)) {
            throw new InvalidInputException(
                    data.codes().get(country) + " has no population in " + period + " under " + name);
        }
        return people;
    }

    /** Since the last observed period. If the pathway starts later, its first step stands in for the one before. */
    private double incomeGrowth(int period, int country) {
        double atFirst = future.at(Columns.PATHWAY_GDP, first, country);
        double before = orElse(
                future.at(Columns.PATHWAY_GDP, first - Period.YEARS, country),
                atFirst * atFirst / orElse(future.at(Columns.PATHWAY_GDP, first + Period.YEARS, country), atFirst));
        return future.latest(Columns.PATHWAY_GDP, period, country) / before;
    }

    /** Takes the pathway's anomaly, and moves the columns that go with it by as much. */
    private void shift(Circumstances state, int period, String source, String anomaly, String... levels) {
        double[] before = held.get(anomaly);
        double[] after = IntStream.range(0, countries.length)
                .mapToDouble(i -> orElse(
                        future.latest(anomaly, period, countries[i]),
                        orElse(future.latest(source, period, countries[i]), before[i])))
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
}
