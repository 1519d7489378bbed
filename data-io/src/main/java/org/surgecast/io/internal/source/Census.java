package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorDataBuilder;
import org.surgecast.io.table.ReadingNote.Kind;

/** Settles which countries there are in each period: those with flows for which some file has a population. */
final class Census {
    final Flows flows;
    final CountryCodes names;

    private final Indicators indicators;
    private final Prospects prospects;
    private final Pathways pathways;
    private final Reading reading;
    private final NavigableMap<Integer, Set<String>> kept = new TreeMap<>();

    Census(
            Flows flows,
            CountryCodes names,
            Indicators indicators,
            Prospects prospects,
            Pathways pathways,
            Reading reading) {
        this.flows = flows;
        this.names = names;
        this.indicators = indicators;
        this.prospects = prospects;
        this.pathways = pathways;
        this.reading = reading;
        flows.codesByPeriod.forEach((period, codes) -> kept.put(
                period,
                codes.stream()
                        .filter(code -> !Double.isNaN(population(code, period)))
                        .collect(Collectors.toCollection(TreeSet::new))));
    }

    void requirePopulations(List<Path> files) {
        kept.forEach((period, codes) -> {
            if (codes.size() < 2) {
                throw new InvalidInputException(ModelChoice.list(files) + ": there are flows in " + period
                        + ", but fewer than two of their countries have a population in that year; add the indicator"
                        + " SP.POP.TOTL with that year to --countries");
            }
        });
    }

    Set<String> codes() {
        return kept.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
    }

    int lastPeriod() {
        return kept.lastKey();
    }

    Set<String> codesIn(int period) {
        return kept.getOrDefault(period, Set.of());
    }

    /** The World Bank's, or else the UN's, the pathways' history, or the sum of a divided country's parts. */
    double population(String code, int year) {
        List<String> parts = CountryCodes.SUCCESSORS.get(code);
        return Stream.of(counted(code), prospects.population(code), pathways.pastPopulation(code))
                .mapToDouble(series -> Math.rint(series.at(year)))
                .filter(people -> people > 0)
                .findFirst()
                .orElseGet(() -> parts == null
                        ? Double.NaN
                        : parts.stream()
                                .mapToDouble(part -> population(part, year))
                                .sum());
    }

    /** Names the countries, with the share of flows that start or end in them. */
    void note(Kind kind, String what, Set<String> codes) {
        if (!codes.isEmpty()) {
            reading.note(kind, what + ", with " + flows.shareOf(codes), names.describe(codes));
        }
    }

    CorridorDataBuilder observed() {
        Set<String> codes = codes();
        CorridorDataBuilder data = CorridorData.builder(codes);
        for (String code : codes) {
            data.name(code, names.name(code));
            for (int period : kept.keySet()) {
                // Successors need a population before the division, to share out their past.
                if (codesIn(period).contains(code) || !CountryCodes.SUCCESSORS.containsKey(code)) {
                    data.country(code, period, Indicators.POPULATION, population(code, period));
                    indicators.columns().forEach(name -> data.country(code, period, name, value(code, name, period)));
                }
            }
        }
        flows.people.forEach((move, people) -> {
            if (keeps(move)) {
                data.flow(move.origin(), move.destination(), move.period(), people);
            }
        });
        noteLosses();
        noteSubstitutes();
        return data;
    }

    private Series counted(String code) {
        return indicators.of(code, Indicators.POPULATION);
    }

    private boolean keeps(Flows.Move move) {
        return codesIn(move.period()).contains(move.origin())
                && codesIn(move.period()).contains(move.destination());
    }

    private double value(String code, String column, int period) {
        List<String> parts = CountryCodes.SUCCESSORS.get(code);
        if (parts == null || !indicators.of(code, column).years().isEmpty()) {
            return indicators.during(code, column, period);
        }
        double sum = 0;
        double weights = 0;
        for (String part : parts) {
            double value = indicators.during(part, column, period);
            double weight = Indicators.isCount(column) ? 1 : population(part, period);
            if (!Double.isNaN(value * weight)) {
                sum += value * weight;
                weights += weight;
            }
        }
        return weights == 0 ? Double.NaN : Indicators.isCount(column) ? sum : sum / weights;
    }

    private void noteLosses() {
        Map<String, List<Integer>> lost = new TreeMap<>();
        flows.codesByPeriod.forEach((period, codes) -> codes.stream()
                .filter(code -> !codesIn(period).contains(code))
                .forEach(code ->
                        lost.computeIfAbsent(code, absent -> new ArrayList<>()).add(period)));
        Set<String> codes = codes();
        reading.note(
                Kind.SKIPPED,
                "countries without a population, which the UN's file may have (--net-migration), with "
                        + flows.share(move -> !keeps(move)),
                lost.entrySet().stream()
                        .map(entry -> names.describe(entry.getKey())
                                + (codes.contains(entry.getKey()) ? " in " + entry.getValue() : ""))
                        .toList());
    }

    private void noteSubstitutes() {
        Set<String> divided = new TreeSet<>();
        Set<String> borrowed = new TreeSet<>();
        kept.forEach((period, codes) -> codes.stream()
                .filter(code -> Double.isNaN(counted(code).at(period)))
                .forEach(code -> (CountryCodes.SUCCESSORS.containsKey(code) ? divided : borrowed).add(code)));
        note(Kind.SUMMED, "undivided countries, from their successors' counts and means weighted by people", divided);
        note(
                Kind.ASSUMED,
                "the UN's population, or else the pathways' history, where the World Bank has none",
                borrowed);
        CountryCodes.SUCCESSORS.keySet().stream().sorted().forEach(former -> {
            List<String> parts = Objects.requireNonNull(CountryCodes.SUCCESSORS.get(former));
            reading.note(
                    Kind.CAUTION,
                    "periods with flows of " + parts.get(0) + " but not " + parts.get(1) + ", whose people are left"
                            + " out; if it was undivided, write " + former + " in the flows",
                    kept.keySet().stream()
                            .filter(period -> codesIn(period).contains(parts.get(0))
                                    && !codesIn(period).contains(parts.get(1))
                                    && codesIn(lastPeriod()).contains(parts.get(1)))
                            .map(String::valueOf)
                            .toList());
        });
    }
}
