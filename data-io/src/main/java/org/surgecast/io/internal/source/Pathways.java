package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Pathways from IAMC tables, as the SSP database gives them, with one model for each quantity. */
final class Pathways {
    private static final String HISTORY = "Historical Reference";
    private static final Pattern VERSION = Pattern.compile("(?i)_v\\d++_\\d++$");

    private record Key(String model, String pathway, String code, Quantity quantity) {
        @Override
        public String toString() {
            return quantity.label + " of " + code + " in " + pathway + " by " + model;
        }
    }

    private record Row(Key key, String unit) {
        @Override
        public String toString() {
            return key.toString();
        }
    }

    private final Map<Key, Series> series = new LinkedHashMap<>();
    private final Map<List<Object>, String> prices = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> otherRegions = new TreeSet<>();
    private final String populationModel;
    private final String incomeModel;
    private final String migrationModel;

    Pathways(List<Path> files, List<String> wanted, CountryCodes codes, Reading reading) {
        spelt(HISTORY);
        for (Path file : files) {
            reading.read(file, Headings.naming("Scenario", "Region", "Variable"), table -> read(table, codes));
        }
        reading.note(Kind.SKIPPED, "the pathways' aggregates and places without flows", otherRegions);
        ModelChoice choice = new ModelChoice(files, wanted, modelsOf(Quantity.values()), reading);
        populationModel = choice.among(modelsOf(Quantity.POPULATION), Quantity.POPULATION);
        incomeModel = choice.among(modelsOf(Quantity.GDP, Quantity.GDP_A_HEAD), Quantity.GDP);
        migrationModel = choice.among(modelsOf(Quantity.NET_MIGRATION), Quantity.NET_MIGRATION);
        if (!files.isEmpty() && populationModel.isEmpty()) {
            throw new InvalidInputException(
                    ModelChoice.list(files) + ": no scenario has the variable Population for a country that has flows");
        }
        reading.note(
                Kind.SKIPPED,
                "scenarios without a population by " + populationModel,
                pathwaysOf(key -> true).stream()
                        .filter(Predicate.not(names()::contains))
                        .toList());
    }

    Set<String> names() {
        return pathwaysOf(
                key -> key.quantity() == Quantity.POPULATION && key.model().equals(populationModel));
    }

    Series pastPopulation(String code) {
        return given(new Key(populationModel, HISTORY, code, Quantity.POPULATION));
    }

    Series population(String pathway, String code) {
        return of(populationModel, pathway, code, Quantity.POPULATION);
    }

    double income(String pathway, String code, int year) {
        Series aHead = of(incomeModel, pathway, code, Quantity.GDP_A_HEAD);
        if (!aHead.years().isEmpty()) {
            return aHead.interpolated(year);
        }
        // A model's GDP goes with the population that it assumed.
        Series own = of(incomeModel, pathway, code, Quantity.POPULATION);
        return of(incomeModel, pathway, code, Quantity.GDP).interpolated(year)
                / (own.years().isEmpty() ? population(pathway, code) : own).interpolated(year);
    }

    double netMigration(String pathway, String code, int period) {
        return of(migrationModel, pathway, code, Quantity.NET_MIGRATION).interpolated(period);
    }

    private Series of(String model, String pathway, String code, Quantity quantity) {
        return given(new Key(model, pathway, code, quantity)).after(given(new Key(model, HISTORY, code, quantity)));
    }

    private Series given(Key key) {
        return series.getOrDefault(key, new Series());
    }

    private Set<String> pathwaysOf(Predicate<Key> test) {
        return distinct(test, Key::pathway);
    }

    private Set<String> modelsOf(Quantity... quantities) {
        return distinct(key -> List.of(quantities).contains(key.quantity()), Key::model);
    }

    private Set<String> distinct(Predicate<Key> test, Function<Key, String> part) {
        return series.keySet().stream()
                .filter(key -> test.test(key) && !key.pathway().equals(HISTORY))
                .filter(key -> !given(key).years().isEmpty())
                .map(part)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void read(Table table, CountryCodes codes) {
        int model = table.column("Model");
        int scenario = table.column("Scenario");
        int region = table.column("Region");
        int variable = table.column("Variable");
        int unit = table.column("Unit");
        NavigableMap<Integer, Integer> years = Years.across(table);
        NumberRows<Row> rows = new NumberRows<>(table, years.values());
        Map<String, Optional<Quantity>> quantities = new HashMap<>();
        table.forEachRow(cells -> {
            Optional<Quantity> quantity = quantities.computeIfAbsent(Reading.key(table, cells, variable), Quantity::of);
            if (quantity.isEmpty()) {
                table.account().count(Kind.SKIPPED, "rows of other variables", cells.get(variable));
                return;
            }
            String place = Reading.key(table, cells, region);
            Optional<String> code = codes.find(place);
            if (code.isEmpty()) {
                otherRegions.add(place);
                return;
            }
            String pathway =
                    VERSION.matcher(Reading.key(table, cells, scenario)).replaceFirst("");
            Key key = new Key(spelt(Reading.key(table, cells, model)), spelt(pathway), code.get(), quantity.get());
            rows.add(new Row(key, Text.tidy(cells.get(unit))), cells);
        });
        List<Integer> order = List.copyOf(years.keySet());
        rows.forEach((row, values) -> add(table, row, order, values));
    }

    private void add(Table table, Row row, List<Integer> years, double[] values) {
        Key key = row.key();
        boolean money = key.quantity() == Quantity.GDP || key.quantity() == Quantity.GDP_A_HEAD;
        String unit = Text.words(row.unit());
        if (money
                && !prices.computeIfAbsent(List.of(key.model(), key.code(), key.quantity()), absent -> unit)
                        .equals(unit)) {
            table.account().count(Kind.SKIPPED, "rows of GDP in a second unit", row.unit());
            return;
        }
        boolean signed = key.quantity() == Quantity.NET_MIGRATION;
        if (signed) {
            table.account()
                    .note(
                            Kind.ASSUMED,
                            "net migration in " + Text.quote(row.unit()) + " is "
                                    + (Quantity.isYearly(row.unit()) ? "the yearly rate" : "the total")
                                    + " of the five years that start in its column's year");
        }
        double factor = key.quantity().factor(row.unit());
        Series own = series.computeIfAbsent(key, absent -> new Series());
        for (int i = 0; i < values.length; i++) {
            if (!signed && values[i] < 0) {
                throw new InvalidInputException(key + " is negative in " + years.get(i));
            } else if (!signed && values[i] == 0) {
                table.account().count(Kind.UNKNOWN, "populations and GDPs of 0", key.code());
            } else {
                own.put(years.get(i), values[i] * factor, key);
            }
        }
    }

    /** The first spelling stands for those in another letter case. */
    private String spelt(String name) {
        return spellings.computeIfAbsent(Text.fold(name), absent -> name);
    }
}
