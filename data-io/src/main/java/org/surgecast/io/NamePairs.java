package org.surgecast.io;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.TableFormat;

/** Reads a table of two columns of names. */
final class NamePairs {
    private NamePairs() {}

    static void read(Path file, String first, String second, BiConsumer<String, String> pair) {
        Table.read(file, TableFormat.detected(), Headings.naming(first, second), table -> {
            int firsts = table.column(first);
            int seconds = table.column(second);
            table.forEachRow(cells -> {
                String one = Text.tidy(cells.get(firsts));
                String other = Text.tidy(cells.get(seconds));
                if (one.isEmpty() || other.isEmpty()) {
                    throw incomplete(first, second, one + other);
                }
                pair.accept(one, other);
            });
            // In a table without numbers, a name that lacks its pair looks like a heading.
            for (String remark : table.remarks()) {
                if (!remark.contains(":")) {
                    throw incomplete(first, second, remark);
                }
            }
            return table;
        });
    }

    private static InvalidInputException incomplete(String first, String second, String row) {
        return new InvalidInputException("a row must have " + (first.startsWith("o") ? "an " : "a ") + first + " and a "
                + second + ", but is " + Text.quote(row));
    }
}
