package org.surgecast.io.internal.panel;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.YearlySeries;

/** Reads one yearly series, which may be negative, from a table that is long or has years across. */
public final class SeriesAssembly {
    private SeriesAssembly() {}

    public static YearlySeries read(
            Input file, Settings settings, JavaHints hints, YearBasis basis, Consumer<? super ReadingNote> notes) {
        return Table.read(file, settings.format, hints, cells -> Layout.isHeader(cells, settings), table -> {
            Layout layout = new Layout(table, settings);
            FactScan scan = new FactScan(table, layout, settings);
            NavigableMap<Integer, Double> values = new TreeMap<>();
            for (Fact fact : scan.run()) {
                if (!fact.period().isWhole()) {
                    throw new RowException(
                            fact.line(), "a value must be of a whole year, not of a month, quarter or day");
                }
                if (values.put(fact.year(), scan.counts.numbers().settle(fact.number(), fact.doubt())) != null) {
                    throw new RowException(
                            fact.line(),
                            "the year " + fact.year() + " comes twice; if the file holds several series, pick one");
                }
                scan.calendar.saw(fact, Period.WHOLE);
            }
            double[] byYear = IntStream.rangeClosed(values.firstKey(), values.lastKey())
                    .mapToDouble(year -> values.getOrDefault(year, Double.NaN))
                    .toArray();
            YearlySeries series = YearlySeries.of(scan.calendar.basis(layout, basis), values.firstKey(), byYear);
            scan.calendar.noteGaps(true);
            table.account().notes().forEach(notes);
            return series;
        });
    }
}
