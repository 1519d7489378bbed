package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** The medium variant of the UN's World Population Prospects, in people. Empty without a file. */
final class Prospects {
    private static final double THOUSAND = 1000;

    private record Key(String code, int year) {
        @Override
        public String toString() {
            return code + " in " + year;
        }
    }

    private final Map<String, Series> populations = new HashMap<>();
    private final Map<String, Series> migration = new HashMap<>();

    Prospects(@Nullable Path file, Set<String> codes, Reading reading) {
        if (file != null) {
            reading.read(file, Headings.naming("ISO3_code", "Time"), table -> read(table, codes));
        }
    }

    Series population(String code) {
        return populations.getOrDefault(code, new Series());
    }

    /** Unknown unless all five years are known. */
    double netMigration(String code, int period) {
        double[] known = migration.getOrDefault(code, new Series()).during(period);
        return known.length == Years.IN_PERIOD ? Arrays.stream(known).sum() : Double.NaN;
    }

    private void read(Table table, Set<String> codes) {
        int country = table.column("ISO3_code");
        int time = table.column("Time");
        int variant = Reading.has(table, "Variant") ? table.column("Variant") : -1;
        List<Integer> columns = new ArrayList<>(List.of(table.column("NetMigrations")));
        // Mid-year, as the World Bank's are.
        if (Reading.has(table, "TPopulation1July")) {
            columns.add(table.column("TPopulation1July"));
        }
        NumberRows<Key> rows = new NumberRows<>(table, columns);
        table.forEachRow(cells -> {
            String code = CountryCodes.current(cells.get(country));
            if (variant >= 0 && !Text.fold(cells.get(variant)).matches("medium|estimates")) {
                table.account().count(Kind.SKIPPED, "rows of variants other than Medium", cells.get(variant));
            } else if (codes.contains(code)) {
                rows.add(new Key(code, Years.in(table, cells, time)), cells);
            } else {
                table.account().count(Kind.SKIPPED, "rows of aggregates and places without flows", code);
            }
        });
        rows.forEach((key, values) -> {
            put(migration, key, values[0]);
            if (values.length > 1 && values[1] <= 0) {
                throw new InvalidInputException("the population of " + key + " cannot be " + values[1]);
            } else if (values.length > 1) {
                put(populations, key, values[1]);
            }
        });
        if (migration.isEmpty()) {
            throw new InvalidInputException("no row is of the Medium variant and of a country that has flows");
        }
    }

    private static void put(Map<String, Series> byCode, Key key, double thousands) {
        byCode.computeIfAbsent(key.code(), absent -> new Series())
                .put(key.year(), Math.rint(thousands * THOUSAND), key);
    }
}
