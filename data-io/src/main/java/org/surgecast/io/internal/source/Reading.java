package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.io.table.TableFormat;

/** What the readers of one import share: how tables are opened, and where notes go. */
record Reading(TableFormat format, Consumer<? super ReadingNote> notes) {
    /** The notes on the table's account name its file. */
    void read(Path file, Predicate<List<String>> isHeader, Consumer<Table> body) {
        Table.read(file, format, isHeader, table -> {
                    body.accept(table);
                    return table.account().notes();
                })
                .forEach(note -> note(note.kind(), "in " + file.getFileName() + ", " + note.message()));
    }

    void note(Kind kind, String message) {
        notes.accept(ReadingNote.of(kind, message));
    }

    /** Lists every item, since a user must be able to find any country. Silent if there are none. */
    void note(Kind kind, String what, Collection<String> items) {
        if (!items.isEmpty()) {
            note(kind, what + " (" + items.size() + "): " + String.join("; ", items));
        }
    }

    static boolean has(Table table, String column) {
        return Headings.has(table.header(), column);
    }

    /** The first of these columns that is there. */
    static int column(Table table, String... names) {
        return table.column(
                Stream.of(names).filter(name -> has(table, name)).findFirst().orElse(names[0]));
    }

    /** A cell that must not be empty. */
    static String key(Table table, List<String> cells, int column) {
        String text = Text.tidy(cells.get(column));
        if (text.isEmpty()) {
            throw new InvalidInputException("the row has no " + table.header().get(column));
        }
        return text;
    }

    static String code(Table table, List<String> cells, int column) {
        return CountryCodes.current(key(table, cells, column));
    }
}
