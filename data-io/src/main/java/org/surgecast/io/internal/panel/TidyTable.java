package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.internal.panel.Across.Spread;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.table.ReadingNote.Kind;

/**
 * A table with one row for each count, whatever its layout: its header's rows are joined, blank names are filled in,
 * and what runs across is turned into columns. Those come last: headings, subheadings, flags and counts.
 */
final class TidyTable {
    private static final List<String> TURNED = List.of(Across.HEADINGS, Across.SUBHEADINGS, "flags", "counts");

    final Table source;
    final Across across;

    private final List<Integer> keys = new ArrayList<>();
    private final List<Integer> beside = new ArrayList<>();
    private final int outerColumns;
    private final boolean innerIsName;
    private final List<Column> columns;
    private @Nullable Spread spread;
    private int line;

    TidyTable(Table source, Settings settings) {
        this.source = source;
        across = TimesAcross.find(source, settings)
                .orElseGet(() -> PlacesAcross.find(source, HeaderRows.joined(source), settings));
        List<Column> all = Column.allOf(across.header(), source.tags(), source.sample());
        sortColumns(all);
        outerColumns = Wraps.isHeader(across.header())
                ? 0
                : NameGroups.countOuter(keys.stream().map(all::get).toList());
        innerIsName = all.get(outerColumns).isText() && !TimeColumns.holdsTimes(all.get(outerColumns));
        List<List<String>> sample = new ArrayList<>();
        NameGroups groups = new NameGroups(outerColumns, innerIsName, null, (cells, at) -> turn(cells, sample::add));
        source.forEachFirstRow(groups::heading, cells -> groups.row(cells, 0));
        groups.finish();
        List<String> header =
                new ArrayList<>(keys.stream().map(across.header()::get).toList());
        header.addAll(isTurned() ? TURNED : List.of());
        List<String> tags = keys.stream().map(key -> all.get(key).tag()).toList();
        // One heading over both levels of a pivot is the inner one's, if the outer has only groups of places.
        if (outerColumns > 0
                && header.get(outerColumns).isEmpty()
                && groupsPlaces(Column.allOf(header, tags, sample))) {
            header.set(outerColumns, header.set(outerColumns - 1, "group"));
        }
        columns = Column.allOf(header, tags, sample);
    }

    List<Column> columns() {
        return columns;
    }

    /** The one column of this name. */
    int column(String name) {
        return source.column(columns.stream().map(Column::heading).toList(), name);
    }

    boolean isTurned() {
        return !across.columns().isEmpty();
    }

    /** Where the headings stand, if it {@link #isTurned}. */
    Column headings() {
        return columns.get(keys.size());
    }

    /** Where the counts stand, if it {@link #isTurned}. */
    Column counts() {
        return columns.get(columns.size() - 1);
    }

    /** The times that the headings over the current count name. */
    List<Stamp> stamps() {
        return spread == null ? List.of() : spread.stamps();
    }

    int line() {
        return line;
    }

    /** A fault of one cell of the current row. */
    RowException faultAt(int column, String message) {
        int at = column < keys.size() || spread == null ? keys.get(column) : spread.column();
        return new RowException(line, (line == source.line() ? source.at(at) : "") + message);
    }

    /** It can be done once. */
    void forEachRow(Consumer<List<String>> action) {
        boolean wraps = Wraps.isHeader(across.header());
        NameGroups groups = new NameGroups(outerColumns, innerIsName, source.account(), (cells, at) -> {
            line = at;
            turn(cells, action);
        });
        source.forEachRow(cells -> wraps && Wraps.startsAnotherBlock(cells), groups::heading, cells -> {
            if (beside.isEmpty() || hasOwnCells(cells)) {
                groups.row(cells, source.line());
            }
        });
        groups.finish();
    }

    private boolean groupsPlaces(List<Column> tidy) {
        Column outer = tidy.get(outerColumns - 1);
        return outer.hasOnlyGroups()
                || (!outer.hasPlaces()
                        && tidy.get(outerColumns).hasPlaces()
                        && outer.labels().stream().anyMatch(label -> Areas.levelOf(label) == Areas.Level.REGION));
    }

    /** To the right of what runs across, only a column of labels is a key: the others hold totals. */
    private void sortColumns(List<Column> all) {
        Set<Integer> spreadOut = across.columns().stream().map(Spread::column).collect(Collectors.toSet());
        int start = Stream.concat(spreadOut.stream(), across.unread().stream())
                .min(Comparator.naturalOrder())
                .orElse(all.size());
        int lastHeaded = all.stream()
                .filter(column -> !column.heading().isEmpty())
                .mapToInt(Column::index)
                .max()
                .orElse(0);
        for (Column column : all) {
            int index = column.index();
            if (spreadOut.contains(index) || across.unread().contains(index)) {
                continue;
            }
            if (column.heading().isEmpty() && index > Math.min(start, lastHeaded)) {
                beside.add(index);
            } else if (index < start
                    || column.cells().stream().anyMatch(cell -> !Counts.isCount(cell))
                    || TimeColumns.holdsYears(column, false)) {
                keys.add(index);
            }
        }
    }

    /** Notes the cells that have no heading, and tells whether the row has any others. */
    private boolean hasOwnCells(List<String> cells) {
        List<String> stray =
                beside.stream().map(cells::get).filter(cell -> !cell.isEmpty()).toList();
        stray.forEach(cell -> source.account().count(Kind.SKIPPED, Table.BESIDE, cell));
        return stray.isEmpty() || cells.stream().filter(cell -> !cell.isEmpty()).count() > stray.size();
    }

    private void turn(List<String> cells, Consumer<List<String>> action) {
        if (!isTurned() && keys.size() == cells.size()) {
            action.accept(cells);
            return;
        }
        List<String> own = keys.stream().map(cells::get).toList();
        if (!isTurned()) {
            action.accept(own);
        }
        for (Spread one : across.columns()) {
            spread = one;
            List<String> row = new ArrayList<>(own.size() + TURNED.size());
            row.addAll(own);
            Collections.addAll(
                    row,
                    one.heading(),
                    one.subheading(),
                    one.flags() < 0 ? "" : cells.get(one.flags()),
                    cells.get(one.column()));
            action.accept(row);
        }
    }
}
