package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** The World Bank's indicators of the countries that have flows, by our names for them. */
final class Indicators {
    static final String POPULATION = "population";

    private static final String BATTLE_DEATHS = "battle_deaths";
    private static final String NET_MIGRATION = "net_migration";
    private static final Map<String, String> COLUMNS = Map.ofEntries(
            Map.entry("SP.POP.TOTL", POPULATION),
            Map.entry("NY.GDP.PCAP.PP.KD", "gdp_pc_ppp"),
            Map.entry("NY.GDP.PCAP.KD", "gdp_pc_usd"),
            Map.entry("NV.AGR.TOTL.ZS", "agri_share"),
            Map.entry("VC.BTL.DETH", BATTLE_DEATHS),
            Map.entry("GE.EST", "wgi_ge"),
            Map.entry("RL.EST", "wgi_rl"),
            Map.entry("EN.POP.EL5M.ZS", "pop_below_5m_pct"),
            // Under any other name it would be a feature, and give away the flows that were estimated from it.
            Map.entry("SM.POP.NETM", NET_MIGRATION));

    /** More than this is a download of a whole database, not a choice of features. */
    private static final int MOST_OTHERS = 20;

    private record Key(String code, String indicator) {
        @Override
        public String toString() {
            return indicator + " of " + code;
        }
    }

    final Map<String, String> names = new HashMap<>();

    private final Map<Key, Series> series = new HashMap<>();
    private final Map<String, NavigableSet<Integer>> yearsByColumn = new TreeMap<>();
    private final Set<String> others = new TreeSet<>();

    Indicators(List<Path> files, Flows flows, Reading reading) {
        Set<String> codes = flows.codes();
        Set<String> unused = new TreeSet<>();
        files.forEach(file -> reading.read(file, Indicators::isHeader, table -> read(table, codes, unused)));
        reading.note(Kind.SKIPPED, "the World Bank's aggregates and places without flows", unused);
        if (others.size() > MOST_OTHERS) {
            others.forEach(indicator -> yearsByColumn.remove(columnOf(indicator)));
            reading.note(
                    Kind.SKIPPED,
                    others.size() + " other indicators, since at most " + MOST_OTHERS + " become features: "
                            + Text.list(others));
        } else {
            reading.note(
                    Kind.ASSUMED,
                    "other indicators are features, as means over each period",
                    others.stream().map(code -> code + " as " + columnOf(code)).toList());
        }
        for (String column : columns()) {
            reading.note(
                    Kind.CAUTION,
                    "periods of which the files of " + column + " lack some years or all",
                    flows.codesByPeriod.keySet().stream()
                            .filter(period -> yearsIn(column, period) < Years.IN_PERIOD)
                            .map(String::valueOf)
                            .toList());
        }
        if (yearsByColumn.containsKey(BATTLE_DEATHS)) {
            reading.note(Kind.ASSUMED, "a year without a number of battle deaths had none");
        }
    }

    /** All but the population. */
    List<String> columns() {
        return yearsByColumn.keySet().stream()
                .filter(column -> !column.equals(POPULATION))
                .toList();
    }

    Series of(String code, String column) {
        return series.getOrDefault(new Key(code, column), new Series());
    }

    static boolean isCount(String column) {
        return column.equals(BATTLE_DEATHS) || column.equals(NET_MIGRATION);
    }

    /** The sum of a count over the period, or else the mean of the known years. */
    double during(String code, String column, int period) {
        double[] known = of(code, column).during(period);
        if (column.equals(BATTLE_DEATHS)) {
            return yearsIn(column, period) > 0 ? Arrays.stream(known).sum() : Double.NaN;
        }
        return Arrays.stream(known).average().orElse(Double.NaN) * (isCount(column) ? Years.IN_PERIOD : 1);
    }

    private int yearsIn(String column, int period) {
        return Objects.requireNonNull(yearsByColumn.get(column))
                .subSet(period, period + Years.IN_PERIOD)
                .size();
    }

    private static boolean isHeader(List<String> cells) {
        return Headings.naming("Country Code", "Indicator Code").test(cells)
                || Headings.naming("Country Code", "Series Code").test(cells);
    }

    private void read(Table table, Set<String> codes, Set<String> unused) {
        int country = table.column("Country Code");
        int indicator = Reading.column(table, "Indicator Code", "Series Code");
        int name = Reading.column(table, "Country Name", "Country Code");
        NavigableMap<Integer, Integer> years = Years.across(table);
        NumberRows<Key> rows = new NumberRows<>(table, years.values());
        table.forEachRow(cells -> {
            Key key = new Key(
                    Reading.code(table, cells, country),
                    Reading.key(table, cells, indicator).toUpperCase(Locale.ROOT));
            boolean known = COLUMNS.containsKey(key.indicator());
            if (!known) {
                others.add(key.indicator());
            }
            if (!codes.contains(key.code())) {
                unused.add(key.code());
            } else if (known || others.size() <= MOST_OTHERS) {
                rows.add(key, cells);
                if (name != country && !cells.get(name).isEmpty()) {
                    names.putIfAbsent(key.code(), Text.tidy(cells.get(name)));
                }
            }
        });
        List<Integer> order = List.copyOf(years.keySet());
        rows.forEach((key, values) -> add(key, order, values));
    }

    private void add(Key key, List<Integer> years, double[] values) {
        String column = columnOf(key.indicator());
        yearsByColumn.computeIfAbsent(column, absent -> new TreeSet<>()).addAll(years);
        Series own = series.computeIfAbsent(new Key(key.code(), column), absent -> new Series());
        boolean positive = column.equals(POPULATION) || column.startsWith("gdp_pc");
        boolean count = column.equals(BATTLE_DEATHS) || column.startsWith("pop_below");
        for (int i = 0; i < values.length; i++) {
            if ((positive && values[i] <= 0) || (count && values[i] < 0)) {
                throw new InvalidInputException(key + " cannot be " + values[i] + " in " + years.get(i));
            }
            own.put(years.get(i), values[i], key);
        }
    }

    private static String columnOf(String indicator) {
        return COLUMNS.getOrDefault(indicator, Text.words(indicator).replace(' ', '_'));
    }
}
