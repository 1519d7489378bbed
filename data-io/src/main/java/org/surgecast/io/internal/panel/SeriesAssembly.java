package org.surgecast.io.internal.panel;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.YearlySeries;

/** Reads one yearly series, which may be negative, from a table that is long or has years across. */
public final class SeriesAssembly {
    private SeriesAssembly() {}

    public static YearlySeries read(
            Input file, Settings settings, JavaHints hints, YearBasis basis, Consumer<? super ReadingNote> notes) {
        return Table.read(file, settings.format, hints, cells -> HeaderRows.isHeader(cells, settings), source -> {
            Settings onBasis = settings.with(copy -> copy.yearBasis = basis);
            TidyTable table = new TidyTable(source, onBasis);
            FactScan scan = new FactScan(table, new Layout(table, onBasis), onBasis);
            List<Fact> facts = scan.run();
            PartPeriods parts = new PartPeriods(table, facts, onBasis);
            NavigableMap<Integer, Double> values = new TreeMap<>();
            for (Fact fact : facts) {
                Period year = fact.period();
                if (!year.isWholeYear()) {
                    throw new RowException(
                            fact.line(), "a value must be of a whole year, not of a month, quarter or day");
                }
                double value = fact.count().withheld() ? Double.NaN : scan.counts.valueOf(fact);
                if (parts.isPart(Names.ALL, year)) {
                    parts.setAside(Names.ALL, year, value);
                    value = Double.NaN;
                }
                if (values.put(year.year(), value) != null) {
                    throw new RowException(
                            fact.line(),
                            "the year " + year + " comes twice; if the file holds several series, pick one");
                }
            }
            double[] byYear = new double[values.lastKey() - values.firstKey() + 1];
            for (int i = 0; i < byYear.length; i++) {
                int year = values.firstKey() + i;
                byYear[i] = values.getOrDefault(year, Double.NaN);
                if (!values.containsKey(year)) {
                    source.account()
                            .count(Kind.CAUTION, "years without any row, taken as unknown", String.valueOf(year));
                }
            }
            YearlySeries series = YearlySeries.of(basis, values.firstKey(), byYear);
            parts.noteCounts();
            scan.details.noteUnits(facts.stream().map(Fact::details).toList(), source.account());
            source.account().notes().forEach(notes);
            return series;
        });
    }
}
