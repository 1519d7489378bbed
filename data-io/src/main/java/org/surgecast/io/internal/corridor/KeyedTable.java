package org.surgecast.io.internal.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/**
 * Rows of keys and numbers. They are held until the last is read, since only then is it known which columns are text
 * and what the decimal mark is.
 */
final class KeyedTable {
    private static final Pattern YEAR = Pattern.compile("'?([1-9])[,.\\h]?(\\d{3})([.,]0++)?");
    /** What pandas and R call the row numbers that they write. */
    private static final Pattern UNNAMED = Pattern.compile("|unnamed_\\d++");

    private static final int NO_YEAR = 0;

    private record Key(String text, int year) {}

    private final Table table;
    private final Numbers numbers;
    private final int[] keyColumns;
    private final List<NumberColumn> columns = new ArrayList<>();
    /** Each distinct text is held and parsed once, and rows hold its index. */
    private final List<Key> keys = new ArrayList<>();

    private final Map<String, Integer> ids = new HashMap<>();
    private int[] keyIds;
    private int[] lines = new int[1];
    private int rows;

    private KeyedTable(Table table, Numbers numbers, List<String> keys) {
        this.table = table;
        this.numbers = numbers;
        this.keyColumns = keys.stream().mapToInt(table::column).toArray();
        this.keyIds = new int[keyColumns.length];
    }

    /** One column of people. */
    static KeyedTable ofCounts(Table table, List<String> keys, String count) {
        KeyedTable keyed = new KeyedTable(table, Numbers.ofCounts(table), keys);
        int counts = table.column(count);
        keyed.columns.add(new NumberColumn(count, counts, keyed.numbers));
        for (int column : keyed.otherColumns()) {
            if (column != counts && !table.header().get(column).isEmpty()) {
                table.account()
                        .count(
                                Kind.SKIPPED,
                                "columns besides " + count,
                                table.header().get(column));
            }
        }
        return keyed.load(List.of(count));
    }

    /** Every column of numbers, by its name in lower case with underscores. */
    static KeyedTable ofMeasures(Table table, List<String> keys, String... required) {
        KeyedTable keyed = new KeyedTable(table, Numbers.ofMeasures(table), keys);
        List.of(required).forEach(table::column);
        for (int column : keyed.otherColumns()) {
            String name = Text.words(table.header().get(column)).replace(' ', '_');
            if (UNNAMED.matcher(name).matches()) {
                table.account().count(Kind.SKIPPED, "columns without a name", "");
            } else if (keyed.columns.stream().anyMatch(earlier -> earlier.name.equals(name))) {
                throw new InvalidInputException("there is more than one column " + Text.quote(name));
            } else {
                keyed.columns.add(new NumberColumn(name, column, keyed.numbers));
            }
        }
        return keyed.load(List.of(required));
    }

    /** Hands over each row, and puts its line on whatever is refused. */
    void forEach(Consumer<Entry> action) {
        for (int row = 0; row < rows; row++) {
            try {
                action.accept(new Entry(row));
            } catch (InvalidInputException refused) {
                throw new RowException(lines[row], String.valueOf(refused.getMessage()));
            }
        }
    }

    private List<Integer> otherColumns() {
        List<Integer> others = new ArrayList<>();
        for (int column = 0; column < table.header().size(); column++) {
            others.add(column);
        }
        for (int key : keyColumns) {
            others.remove(Integer.valueOf(key));
        }
        return others;
    }

    private KeyedTable load(List<String> required) {
        table.forEachRow(this::add);
        for (NumberColumn column : List.copyOf(columns)) {
            if (column.isText() && !required.contains(column.name)) {
                columns.remove(column);
                table.account().count(Kind.SKIPPED, "columns of text", column.name);
            } else if (column.firstTextRow >= 0) {
                Entry entry = new Entry(column.firstTextRow);
                throw new RowException(
                        lines[column.firstTextRow],
                        "the " + column.name + " of " + entry + " must be a number, or empty if unknown, but is "
                                + Text.quote(column.firstText));
            }
        }
        numbers.decide();
        return this;
    }

    private void add(List<String> cells) {
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, 2 * rows);
            keyIds = Arrays.copyOf(keyIds, 2 * rows * keyColumns.length);
        }
        for (int i = 0; i < keyColumns.length; i++) {
            keyIds[rows * keyColumns.length + i] = idOf(cells.get(keyColumns[i]), keyColumns[i]);
        }
        lines[rows++] = table.line();
        for (NumberColumn column : columns) {
            column.add(cells);
        }
    }

    private int idOf(String cell, int column) {
        Integer id = ids.get(cell);
        if (id != null) {
            return id;
        }
        String text = Text.tidy(cell);
        if (text.isEmpty()) {
            throw new InvalidInputException("the row has no " + table.header().get(column));
        }
        Matcher year = YEAR.matcher(text);
        keys.add(new Key(text, year.matches() ? Integer.parseInt(year.group(1) + year.group(2)) : NO_YEAR));
        ids.put(cell, keys.size() - 1);
        return keys.size() - 1;
    }

    /** One row. */
    final class Entry {
        private final int row;

        private Entry(int row) {
            this.row = row;
        }

        String key(int position) {
            return keyAt(position).text();
        }

        /** The last key. */
        int year() {
            Key last = keyAt(keyColumns.length - 1);
            if (last.year() == NO_YEAR) {
                throw new InvalidInputException("the " + table.header().get(keyColumns[keyColumns.length - 1]) + " of "
                        + key(0) + " must be one year, such as 1990, but is " + Text.quote(last.text()));
            }
            return last.year();
        }

        /** The number of a table of counts; NaN if unknown. */
        double count() {
            return columns.get(0).at(row);
        }

        /** Hands over the known numbers with their columns' names. */
        void forEachValue(ObjDoubleConsumer<String> action) {
            for (NumberColumn column : columns) {
                double value = column.at(row);
                if (!Double.isNaN(value)) {
                    action.accept(column.name, value);
                }
            }
        }

        @Override
        public String toString() {
            return IntStream.range(0, keyColumns.length).mapToObj(this::key).collect(Collectors.joining(", "));
        }

        private Key keyAt(int position) {
            return keys.get(keyIds[row * keyColumns.length + position]);
        }
    }
}
