package org.surgecast.io.internal.source;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Holds rows of numbers until the last is read, since only then is the decimal mark known. */
final class NumberRows<K> {
    private static final Pattern UNKNOWN = Pattern.compile("(?i)|n/?a|#n/a|<na>|nan|null|none|\\\\n|:|\\.{1,3}");

    private static final class Held<K> {
        final K key;
        final int line;
        final double[] values;
        final char[] doubts;

        Held(K key, int line, int width) {
            this.key = key;
            this.line = line;
            values = new double[width];
            doubts = new char[width];
        }
    }

    private final Table table;
    private final List<Integer> columns;
    private final Numbers numbers;
    private final Map<Object, Held<K>> rows = new LinkedHashMap<>();

    NumberRows(Table table, Collection<Integer> columns) {
        this.table = table;
        this.columns = List.copyOf(columns);
        numbers = Numbers.ofMeasures(table);
    }

    /** Adds the current row. A key may come again only with the same numbers, and then counts once. */
    void add(K key, List<String> cells) {
        Held<K> row = parse(key, cells);
        Held<K> earlier = rows.putIfAbsent(key, row);
        if (earlier != null && !Arrays.equals(earlier.values, row.values)) {
            throw new InvalidInputException(key + " is given twice, with other numbers on line " + earlier.line);
        } else if (earlier != null) {
            table.account().count(Kind.REPEATED, "rows that repeat another count once", key.toString());
        }
    }

    void replace(K key, List<String> cells) {
        rows.put(key, parse(key, cells));
    }

    /** Hands over each row, with NaN for unknown, and puts its line on whatever is refused. */
    void forEach(BiConsumer<K, double[]> action) {
        numbers.decide();
        for (Held<K> row : rows.values()) {
            double[] settled = new double[row.values.length];
            Arrays.setAll(settled, i -> numbers.settle(row.values[i], row.doubts[i]));
            try {
                action.accept(row.key, settled);
            } catch (InvalidInputException refused) {
                throw new RowException(row.line, String.valueOf(refused.getMessage()));
            }
        }
    }

    static boolean isUnknown(String cell) {
        return UNKNOWN.matcher(cell).matches();
    }

    private Held<K> parse(K key, List<String> cells) {
        Held<K> row = new Held<>(key, table.line(), columns.size());
        for (int i = 0; i < columns.size(); i++) {
            String cell = cells.get(columns.get(i));
            Numbers.Value value = cell.isEmpty() ? null : numbers.parse(cell);
            if (value == null ? !isUnknown(cell) : !Double.isFinite(value.number())) {
                throw new InvalidInputException(table.at(columns.get(i)) + "the column "
                        + Text.quote(table.header().get(columns.get(i))) + " of " + key
                        + " must be a number, or empty if unknown, but is " + Text.quote(cell));
            }
            row.values[i] = value == null ? Double.NaN : value.number();
            row.doubts[i] = value == null ? Numbers.SURE : value.doubt();
        }
        return row;
    }
}
