package org.surgecast.io.internal.corridor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.InvalidInputException;
import org.surgecast.io.ReadingNote.Kind;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;

/**
 * Rows of keys and numbers. They are held until the last is read, since only then is it known which columns are text
 * and what the decimal mark is.
 */
final class KeyedTable {
    private static final Pattern YEAR = Pattern.compile("'?([1-9])[,.\\h]?(\\d{3})([.,]0++)?");
    /** What pandas and R call the row numbers that they write. */
    private static final Pattern UNNAMED = Pattern.compile("|unnamed_\\d++");

    private final Table table;
    private final Numbers numbers;
    private final int[] keyColumns;
    private final Map<String, NumberColumn> columns = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, String> tidyKeys = new HashMap<>();
    private final Map<String, Integer> years = new HashMap<>();

    private KeyedTable(Table table, Numbers numbers, List<String> keys) {
        this.table = table;
        this.numbers = numbers;
        this.keyColumns = keys.stream().mapToInt(table::column).toArray();
    }

    /** One column of people. */
    static KeyedTable ofCounts(Table table, List<String> keys, String count) {
        KeyedTable keyed = new KeyedTable(table, Numbers.ofCounts(table), keys);
        int counts = table.column(count);
        keyed.columns.put(count, new NumberColumn(count, counts, keyed.numbers));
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
            } else if (keyed.columns.put(name, new NumberColumn(name, column, keyed.numbers)) != null) {
                throw new InvalidInputException("there is more than one column " + Text.quote(name));
            }
        }
        return keyed.load(List.of(required));
    }

    /** The names of the columns of numbers. */
    Iterable<String> columns() {
        return columns.keySet();
    }

    /** Hands over each row, and puts its line on whatever is refused. */
    void forEach(Consumer<Entry> action) {
        for (Entry entry : entries) {
            try {
                action.accept(entry);
            } catch (InvalidInputException refused) {
                throw new RowException(entry.line, String.valueOf(refused.getMessage()));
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
        for (NumberColumn column : List.copyOf(columns.values())) {
            if (column.isText() && !required.contains(column.name)) {
                columns.remove(column.name);
                table.account().count(Kind.SKIPPED, "columns of text", column.name);
            } else if (column.firstTextRow >= 0) {
                Entry entry = entries.get(column.firstTextRow);
                throw new RowException(
                        entry.line,
                        "the " + column.name + " of " + entry + " must be a number, or empty if unknown, but is "
                                + Text.quote(column.firstText));
            }
        }
        numbers.decide();
        return this;
    }

    private void add(List<String> cells) {
        String[] keys = new String[keyColumns.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = tidyKeys.computeIfAbsent(cells.get(keyColumns[i]), Text::tidy);
            if (keys[i].isEmpty()) {
                throw new InvalidInputException(
                        "the row has no " + table.header().get(keyColumns[i]));
            }
        }
        entries.add(new Entry(entries.size(), table.line(), keys));
        columns.values().forEach(column -> column.add(cells));
    }

    /** One row. */
    final class Entry {
        private final int index;
        private final int line;
        private final String[] keys;

        private Entry(int index, int line, String[] keys) {
            this.index = index;
            this.line = line;
            this.keys = keys;
        }

        String key(int position) {
            return keys[position];
        }

        /** The last key. */
        int year() {
            return years.computeIfAbsent(keys[keys.length - 1], text -> {
                Matcher year = YEAR.matcher(text);
                if (!year.matches()) {
                    throw new InvalidInputException("the " + table.header().get(keyColumns[keys.length - 1]) + " of "
                            + keys[0] + " must be one year, such as 1990, but is " + Text.quote(text));
                }
                return Integer.valueOf(year.group(1) + year.group(2));
            });
        }

        /** NaN if unknown. */
        double value(String column) {
            NumberColumn values = columns.get(column);
            return values == null ? Double.NaN : values.at(index);
        }

        @Override
        public String toString() {
            return String.join(", ", keys);
        }
    }
}
