package org.surgecast.io.internal.panel;

import java.time.Month;
import java.util.List;
import java.util.stream.Stream;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;

/**
 * One file as read: a count for each series and period that it has rows for.
 *
 * @param entries sorted by series and period
 * @param timesAcross whether it has a column for each period, so that one without a column was not published
 */
record Download(
        Input file,
        List<Entry> entries,
        YearBasis basis,
        Month firstMonth,
        boolean timesAcross,
        List<ReadingNote> notes,
        String sha256) {
    /** Files that are read together are told apart by a place in their titles, where they have no column for it. */
    static Download read(Input file, Settings settings, JavaHints hints, boolean oneOfSeveral) {
        return Table.read(file, settings.format, hints, cells -> HeaderRows.isHeader(cells, settings), source -> {
            TidyTable table = new TidyTable(source, settings);
            Layout layout = new Layout(table, settings);
            layout.findPlaces();
            FactScan scan = new FactScan(table, layout, settings);
            List<Fact> facts = scan.run();
            List<Entry> entries = new FactSums(file, table, scan, settings)
                    .entriesOf(
                            facts,
                            key -> !oneOfSeveral
                                    ? key
                                    : new SeriesKey(
                                            titled(key.destination(), Role.DESTINATION, source),
                                            titled(key.origin(), Role.ORIGIN, source)));
            return new Download(
                    file,
                    entries,
                    scan.calendar.basis(),
                    scan.calendar.firstMonth(),
                    table.across.hasTimes(),
                    source.account().notes(),
                    source.sha256());
        });
    }

    private static String titled(String name, Role role, Table table) {
        if (!name.equals(Names.ALL)) {
            return name;
        }
        return table.rowsAbove().stream()
                .map(row -> row.stream()
                        .filter(cell -> !cell.isEmpty())
                        .flatMap(cell -> Stream.of(cell.split(": ?", -1)))
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(cells -> cells.size() == 2
                        && role.rankOfHeading(cells.get(0)) >= 0
                        && Areas.levelOf(cells.get(1)) != Areas.Level.TOTAL)
                .map(cells -> Text.tidy(cells.get(1)))
                .findFirst()
                .orElse(name);
    }
}
