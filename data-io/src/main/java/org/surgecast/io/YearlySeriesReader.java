package org.surgecast.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.YearlySeries;

/**
 * Reads one yearly series from comma-separated UTF-8 text: a header, then one row a year.
 *
 * <pre>{@code
 * YearlySeries net = YearlySeriesReader.of("net_migration", YearBasis.JULY_TO_JUNE)
 *         .where("state", "North Dakota")
 *         .read(file);
 * }</pre>
 *
 * <p>Columns and numbers are read as {@link PanelReader} reads them, but values may be negative. An empty value is
 * unknown, and so is a year without a row. Immutable.
 */
public final class YearlySeriesReader {
    private record Filter(String column, String text) {}

    private final String valueColumn;
    private final String yearColumn;
    private final YearBasis yearBasis;
    private final List<Filter> filters;

    private YearlySeriesReader(String valueColumn, String yearColumn, YearBasis yearBasis, List<Filter> filters) {
        this.valueColumn = Checks.notBlank("the value column", valueColumn);
        this.yearColumn = Checks.notBlank("the year column", yearColumn);
        this.yearBasis = yearBasis;
        this.filters = List.copyOf(filters);
    }

    /** Reads this column, by the years in the column {@code year}. */
    public static YearlySeriesReader of(String valueColumn, YearBasis yearBasis) {
        return new YearlySeriesReader(valueColumn, "year", yearBasis, List.of());
    }

    public YearlySeriesReader withYearColumn(String name) {
        return new YearlySeriesReader(valueColumn, name, yearBasis, filters);
    }

    /** Keeps only the rows that have this text in this column, to pick one series out of several. */
    public YearlySeriesReader where(String column, String text) {
        List<Filter> more = new ArrayList<>(filters);
        more.add(new Filter(column, text.strip()));
        return new YearlySeriesReader(valueColumn, yearColumn, yearBasis, more);
    }

    /**
     * Reads the whole file.
     *
     * @throws InvalidInputException naming the file, and the line where there is one, if no row is kept, a year comes
     *     twice or a cell is malformed
     */
    public YearlySeries read(Path file) {
        Table table = new Table();
        CsvRows.forEach(file, table);
        NavigableMap<Integer, Double> values = table.values;
        if (values.isEmpty()) {
            throw new InvalidInputException(file + ": there are no rows"
                    + filters.stream()
                            .map(filter -> " with " + filter.column() + " '" + filter.text() + "'")
                            .collect(Collectors.joining(" and")));
        }
        double[] byYear = IntStream.rangeClosed(values.firstKey(), values.lastKey())
                .mapToDouble(year -> values.getOrDefault(year, Double.NaN))
                .toArray();
        try {
            return YearlySeries.of(yearBasis, values.firstKey(), byYear);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file + ": " + e.getMessage(), e);
        }
    }

    /** Takes the first row as the header and the others as data. */
    private final class Table implements Consumer<List<String>> {
        private final NavigableMap<Integer, Double> values = new TreeMap<>();
        private List<Map.Entry<Integer, String>> wanted = List.of();
        private int width;
        private int year;
        private int value;

        @Override
        public void accept(List<String> cells) {
            if (width == 0) {
                findColumns(cells);
                return;
            }
            PanelColumns.requireWidth(cells, width);
            if (wanted.stream().allMatch(filter -> cells.get(filter.getKey()).equals(filter.getValue()))) {
                int rowYear = PanelColumns.yearOf(cells.get(year));
                if (values.put(rowYear, PanelColumns.numberOf("value", cells.get(value))) != null) {
                    throw new InvalidInputException(
                            "the year " + rowYear + " comes twice; if the file holds several series, pick one");
                }
            }
        }

        private void findColumns(List<String> header) {
            width = header.size();
            year = PanelColumns.indexOf(header, "year", yearColumn);
            value = PanelColumns.indexOf(header, "value", valueColumn);
            if (year == value) {
                throw new InvalidInputException("year and value must be different columns, but both are " + yearColumn);
            }
            wanted = filters.stream()
                    .map(filter -> Map.entry(PanelColumns.indexOf(header, "filter", filter.column()), filter.text()))
                    .toList();
        }
    }
}
