package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.table.ReadingNote.Kind;

/**
 * Undoes the groups of a pivot's rows: repeats an outer name that is written only once, and leaves out each group's
 * subtotal, whether it stands above the group or below. One instance walks the rows once.
 */
final class NameGroups {
    private static final String UNNAMED = "unnamed group ";

    /** A few blanks among many names are a slip, not a layout. */
    private static final int ROWS_FOR_EACH_BLANK = 5;

    private final int outerColumns;
    private final boolean innerIsName;
    private final @Nullable Account account;
    private final ObjIntConsumer<List<String>> out;
    private final String[] carried;
    private int groups = 1;

    /** A row with an outer name alone: a subtotal if a group follows it, and else a group of one. */
    private @Nullable List<String> held;

    private int heldLine;

    NameGroups(int outerColumns, boolean innerIsName, @Nullable Account account, ObjIntConsumer<List<String>> out) {
        this.outerColumns = outerColumns;
        this.innerIsName = innerIsName;
        this.account = account;
        this.out = out;
        carried = new String[outerColumns];
        Arrays.fill(carried, "");
    }

    /** How many of the first columns are often blank, never repeat a name at once, and have keys to their right. */
    static int countOuter(List<Column> keys) {
        int outer = 0;
        while (outer + 1 < keys.size()
                && keys.get(outer).index() == outer
                && isOuter(keys.get(outer))
                && keys.stream().skip(outer + 1L).anyMatch(key -> key.isText() || TimeColumns.holdsYears(key, false))) {
            outer++;
        }
        return outer;
    }

    static boolean isUnnamed(String name) {
        return name.startsWith(UNNAMED);
    }

    void heading(List<String> cells) {
        finish();
        carry(cells);
    }

    void row(List<String> cells, int line) {
        if (outerColumns == 0) {
            out.accept(cells, line);
            return;
        }
        boolean hasOuter = cells.stream().limit(outerColumns).anyMatch(cell -> !cell.isEmpty());
        if (held != null && !hasOuter) {
            note(Kind.SKIPPED, "rows that head a group", String.join("", held.subList(0, outerColumns)));
            held = null;
        }
        finish();
        boolean hasInner = !cells.get(outerColumns).isEmpty();
        Optional<String> total = cells.stream()
                .limit(outerColumns)
                .filter(cell -> Areas.levelOf(cell) == Level.TOTAL)
                .findFirst();
        if (total.isPresent() && !hasInner) {
            note(Kind.SKIPPED, "rows of totals", total.get());
            Arrays.fill(carried, cells.indexOf(total.get()), outerColumns, "");
            groups++;
            return;
        }
        carry(cells);
        if (hasOuter && !hasInner && innerIsName) {
            held = filled(cells);
            heldLine = line;
        } else if (hasInner || hasOuter || cells.stream().anyMatch(cell -> !cell.matches("0?"))) {
            out.accept(filled(cells), line);
        }
    }

    /** Call it after the last row. */
    void finish() {
        List<String> alone = held;
        held = null;
        if (alone != null) {
            alone.set(
                    outerColumns,
                    alone.subList(0, outerColumns).stream()
                            .filter(name -> !isUnnamed(name))
                            .reduce("", (outer, inner) -> inner));
            out.accept(alone, heldLine);
        }
    }

    private void carry(List<String> cells) {
        for (int column = 0; column < Math.min(outerColumns, cells.size()); column++) {
            if (!cells.get(column).isEmpty()) {
                Arrays.fill(carried, column, outerColumns, "");
                carried[column] = cells.get(column);
            }
        }
    }

    private List<String> filled(List<String> cells) {
        List<String> filled = new ArrayList<>(cells);
        for (int column = 0; column < outerColumns; column++) {
            if (cells.get(column).isEmpty() && !carried[column].isEmpty()) {
                note(Kind.ASSUMED, "a blank name is the one above it", carried[column]);
            }
            filled.set(column, carried[column].isEmpty() ? UNNAMED + groups : carried[column]);
        }
        return filled;
    }

    private void note(Kind kind, String what, String example) {
        if (account != null) {
            account.count(kind, what, example);
        }
    }

    private static boolean isOuter(Column column) {
        List<String> cells = column.cells();
        long blanks = cells.stream().filter(String::isEmpty).count();
        return blanks > 0
                && blanks * ROWS_FOR_EACH_BLANK >= cells.size()
                && IntStream.range(1, cells.size())
                        .noneMatch(row ->
                                !cells.get(row).isEmpty() && cells.get(row).equals(cells.get(row - 1)));
    }
}
