package org.surgecast.io.internal.panel;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

/** Reads a panel from a table: finds the layout, gathers the counts, drops the sums among them, and adds up keys. */
public final class PanelAssembly {
    /**
     * A panel as read.
     *
     * @param rowYears for each series, the years that had a row, counted from the panel's first
     */
    public record Result(
            ArrivalsPanel panel, Map<SeriesKey, BitSet> rowYears, List<ReadingNote> notes, String sha256) {}

    /** Series times years. Few rows can make many: the panel keeps 8 bytes for each. */
    private static final long MAX_CELLS = 50_000_000;

    private final Table table;
    private final Settings settings;
    private final Layout layout;
    private final FactScan scan;
    private final StatedTotals totals = new StatedTotals();
    private final Map<SeriesKey, BitSet> rowYears = new HashMap<>();

    private PanelAssembly(Table table, Settings settings) {
        this.table = table;
        this.settings = settings;
        layout = new Layout(table, settings);
        layout.findPlaces();
        scan = new FactScan(table, layout, settings);
    }

    public static Result read(Input file, Settings settings, JavaHints hints) {
        return Table.read(
                file,
                settings.format,
                hints,
                cells -> Layout.isHeader(cells, settings),
                table -> new PanelAssembly(table, settings).read());
    }

    private Result read() {
        List<Fact> facts = scan.run();
        scan.destinations.resolve(table, settings.keptNames);
        scan.origins.resolve(table, settings.keptNames);
        if (facts.stream().allMatch(scan.details::isRate)) {
            table.account()
                    .note(Kind.CAUTION, "the unit is a rate, not a count: regions are kept, and sums mean nothing");
            scan.destinations.keepRegions();
            scan.origins.keepRegions();
        }
        facts.removeIf(this::isSum);
        if (facts.isEmpty()) {
            throw new InvalidInputException("every row is a total or a region; name those to read with --keep-name");
        }
        int month = Math.max(scan.details.indexOf("month"), scan.details.indexOf("quarter"));
        facts.forEach(
                fact -> scan.calendar.saw(fact, month < 0 ? fact.period().part() : scan.details.label(fact, month)));
        PanelBuilder panel = ArrivalsPanel.builder().yearBasis(scan.calendar.basis(layout, settings.yearBasis));
        if (settings.absentUnknown) {
            panel.absentAsUnknown();
        }
        addKeys(facts, panel);
        ArrivalsPanel built = panel.build();
        totals.noteShortfalls(table.account());
        scan.calendar.noteGaps(settings.absentUnknown);
        if (layout.isWraps()) {
            Wraps.noteDates(table, built.yearBasis());
        }
        return new Result(built, rowYears, table.account().notes(), table.sha256());
    }

    private boolean isSum(Fact fact) {
        Name name = fact.destination().skipped ? fact.destination() : fact.origin();
        if (name.skipped) {
            table.account().count(Kind.SKIPPED, "counts of totals and regions, unless --keep-name", name.settled);
            totals.skipped(fact, scan.counts.numbers().settle(fact.number(), fact.doubt()));
        }
        return name.skipped;
    }

    private void addKeys(List<Fact> facts, PanelBuilder panel) {
        IntSummaryStatistics years = facts.stream().mapToInt(Fact::year).summaryStatistics();
        long span = Math.min(years.getMax() - years.getMin() + 1, ArrivalsPanel.MAX_YEARS);
        KeySums sums = new KeySums(table, scan.details, scan.counts.numbers(), settings);
        sums.requireOneMeasure(facts);
        facts.sort(Fact.BY_KEY);
        for (int from = 0; from < facts.size(); ) {
            Fact first = facts.get(from);
            int to = from + 1;
            while (to < facts.size() && Fact.BY_KEY.compare(first, facts.get(to)) == 0) {
                to++;
            }
            add(first, sums.countOf(facts.subList(from, to)), panel);
            rowYears.computeIfAbsent(first.key(), unused -> new BitSet()).set(first.year() - years.getMin());
            if (rowYears.size() * span > MAX_CELLS) {
                throw new InvalidInputException("its series times its " + span + " years are more than the limit of "
                        + MAX_CELLS + "; narrow them with --where or --keep-years");
            }
            from = to;
        }
    }

    private void add(Fact fact, double count, PanelBuilder panel) {
        totals.read(fact, count);
        try {
            if (Double.isNaN(count)) {
                panel.addUnknown(fact.destination().settled, fact.origin().settled, fact.year());
            } else {
                panel.add(fact.destination().settled, fact.origin().settled, fact.year(), count);
            }
        } catch (InvalidInputException e) {
            throw new RowException(fact.line(), String.valueOf(e.getMessage()));
        }
    }
}
