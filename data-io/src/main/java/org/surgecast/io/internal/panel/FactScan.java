package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Walks a table once, long or with years across, and gathers its counts as they stand. */
final class FactScan {
    final Names destinations = new Names(Role.DESTINATION);
    final Names origins = new Names(Role.ORIGIN);
    final Details details;
    final Calendar calendar;
    final Counts counts;

    private final Table table;
    private final Layout layout;
    private final Settings settings;
    private final RowFilter filter;
    private final int worldBankCode;
    private final List<Fact> facts = new ArrayList<>();
    private int regionsInARow;
    private boolean pastRegions;

    FactScan(Table table, Layout layout, Settings settings) {
        this.table = table;
        this.layout = layout;
        this.settings = settings;
        details = new Details(table, layout, settings);
        calendar = new Calendar(table, layout);
        counts = new Counts(table);
        filter = new RowFilter(table, settings.conditions);
        List<String> words = table.header().stream().map(Text::words).toList();
        worldBankCode = words.contains("country name") ? words.indexOf("country code") : -1;
    }

    /** The counts of the rows that pass the filter, of which there are some. */
    List<Fact> run() {
        boolean wraps = layout.isWraps();
        table.forEachRow(cells -> wraps && Wraps.startsAnotherBlock(cells), cells -> {
            if (!filter.keeps(cells)) {
                table.account().count(Kind.SKIPPED, "rows that --where leaves out", "");
            } else if (!isBareTotal(cells)) {
                add(cells);
            }
        });
        filter.requireAllMet();
        if (facts.isEmpty()) {
            throw new InvalidInputException("no rows are left to read; see --where and --keep-years");
        }
        counts.numbers().decide();
        calendar.requireNoSpans();
        return facts;
    }

    private void add(List<String> cells) {
        Name destination = nameIn(cells, Role.DESTINATION, destinations);
        Name origin = nameIn(cells, Role.ORIGIN, origins);
        List<String> rest = details.of(cells);
        if (layout.across().isEmpty()) {
            String year = cells.get(layout.column(Role.YEAR));
            Period period = calendar.periodOf(year);
            if (period == null) {
                throw Calendar.noYear(year);
            }
            add(destination, origin, period, cells.get(layout.column(Role.COUNT)), rest, false);
            return;
        }
        boolean amongRegions = isRestAmongRegions(layout.column(Role.ORIGIN) < 0 ? destination : origin);
        layout.across()
                .forEach((column, period) -> add(destination, origin, period, cells.get(column), rest, amongRegions));
    }

    private void add(
            Name destination, Name origin, Period period, String cell, List<String> rest, boolean amongRegions) {
        if (period.year() < settings.firstYear || period.year() > settings.lastYear) {
            table.account().count(Kind.SKIPPED, "counts that --keep-years leaves out", "");
            return;
        }
        if (facts.size() >= settings.format.maxRows()) {
            throw new InvalidInputException("it has more than the limit of " + settings.format.maxRows()
                    + " counts; narrow them with --where, or raise --max-rows");
        }
        Numbers.Value value = counts.parse(cell);
        boolean partYear = period.year() == layout.partYear();
        if (partYear) {
            table.account().note(Kind.UNKNOWN, period.year() + ", which covers only the months after the census");
        }
        facts.add(new Fact(
                destination,
                origin,
                period,
                partYear ? Double.NaN : value.number(),
                value.doubt(),
                rest,
                amongRegions,
                table.line()));
    }

    /** A yearbook lists regions first, with remainders of their own, and then the same people again by country. */
    private boolean isRestAmongRegions(Name name) {
        boolean rest = name.level == Level.REST;
        if (Areas.isRestOfARegion(name.settled)) {
            rest = true;
            name.level = regionsInARow > 1 && !pastRegions ? Level.REGION : Level.REST;
        }
        pastRegions |= name.level == Level.PLACE;
        regionsInARow = rest ? regionsInARow : name.level == Level.REGION ? regionsInARow + 1 : 0;
        return rest && regionsInARow > 0;
    }

    private Name nameIn(List<String> cells, Role role, Names names) {
        int column = layout.column(role);
        if (column < 0) {
            return names.of(Names.ALL);
        }
        String cell = cells.get(column);
        if (!layout.across().isEmpty()
                && !cell.isEmpty()
                && cell.equalsIgnoreCase(table.header().get(column))) {
            throw new InvalidInputException(
                    "a second table starts here, with other years; put it in a file of its own");
        }
        Name name = names.of(cell);
        if (worldBankCode >= 0
                && Areas.isWorldBankGroup(cells.get(worldBankCode))
                && Text.words(table.header().get(column)).startsWith("country ")) {
            name.level = Level.REGION;
        }
        return name;
    }

    /** A total over years, or one that leaves its other names blank, as a spreadsheet's last row does. */
    private boolean isBareTotal(List<String> cells) {
        int yearColumn = layout.column(Role.YEAR);
        String year = cellIn(cells, Role.YEAR);
        String destination = cellIn(cells, Role.DESTINATION);
        String origin = cellIn(cells, Role.ORIGIN);
        if (!destination.isEmpty() && !origin.isEmpty() && (yearColumn < 0 || calendar.periodOf(year) != null)) {
            return false;
        }
        Optional<String> total = Stream.of(year, destination, origin)
                .filter(cell -> !cell.equals(Names.ALL) && Areas.levelOf(cell) == Level.TOTAL)
                .findFirst();
        total.ifPresent(cell -> table.account().count(Kind.SKIPPED, "rows of totals", cell));
        return total.isPresent();
    }

    private String cellIn(List<String> cells, Role role) {
        int column = layout.column(role);
        return column < 0 ? Names.ALL : cells.get(column);
    }
}
