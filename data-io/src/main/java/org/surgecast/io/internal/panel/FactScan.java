package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Walks a tidy table once, and gathers its counts as they stand. */
final class FactScan {
    private static final Pattern ERROR = Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NULL!|NUM!|SPILL!|CALC!)");

    final Names destinations = new Names(Role.DESTINATION);
    final Names origins = new Names(Role.ORIGIN);
    final Details details;
    final Calendar calendar;
    final Counts counts;

    private final TidyTable table;
    private final Account account;
    private final Layout layout;
    private final Settings settings;
    private final RowFilter filter;
    private final int worldBankCode;
    private final List<Fact> facts = new ArrayList<>();
    private int line = -1;
    private int regionsInARow;
    private boolean pastRegions;
    private boolean amongRegions;

    FactScan(TidyTable table, Layout layout, Settings settings) {
        this.table = table;
        this.layout = layout;
        this.settings = settings;
        account = table.source.account();
        details = new Details(table, layout, settings);
        if (!layout.questions().isEmpty()) {
            Stream<String> measures = settings.conditions.isEmpty()
                    ? MeasureChoice.question(details, details.sample()).stream()
                    : Stream.empty();
            throw new InvalidInputException(
                    Stream.concat(layout.questions().stream(), measures).collect(Collectors.joining(". Also, ")));
        }
        calendar = new Calendar(table, layout, settings);
        counts = new Counts(table.source);
        filter = new RowFilter(table, settings.conditions);
        List<String> words = table.columns().stream().map(Column::words).toList();
        worldBankCode = words.contains("country name") ? words.indexOf("country code") : -1;
    }

    /** The counts of the rows that pass the filter, of which there are some, each with its period. */
    List<Fact> run() {
        int[] lastLeftOut = {-1};
        table.forEachRow(cells -> {
            if (!filter.keeps(cells)) {
                if (lastLeftOut[0] != table.line()) {
                    account.count(Kind.SKIPPED, "rows that --where leaves out", "");
                }
                lastLeftOut[0] = table.line();
            } else if (!isBareTotal(cells)) {
                add(cells);
            }
        });
        filter.requireAllMet();
        calendar.settle();
        facts.removeIf(fact -> isLeftOut(fact.period().year()));
        if (facts.isEmpty()) {
            throw new InvalidInputException("no rows are left to read; see --where and --keep-years");
        }
        counts.decide();
        translateCodes(Role.DESTINATION, destinations);
        translateCodes(Role.ORIGIN, origins);
        return facts;
    }

    private void add(List<String> cells) {
        Name destination = nameIn(cells, Role.DESTINATION, destinations);
        Name origin = nameIn(cells, Role.ORIGIN, origins);
        if (table.across.hasTimes() && line != table.line()) {
            line = table.line();
            amongRegions = isRestAmongRegions(layout.column(Role.ORIGIN) < 0 ? destination : origin);
        }
        Calendar.Time time = calendar.timeOf(cells);
        if (time.plainYear() > 0 && isLeftOut(time.plainYear())) {
            return;
        }
        if (facts.size() >= settings.format.maxRows()) {
            throw new InvalidInputException("it has more than the limit of " + settings.format.maxRows()
                    + " counts; narrow them with --where, or raise --max-rows");
        }
        int column = layout.column(Role.COUNT);
        try {
            facts.add(new Fact(
                    destination,
                    origin,
                    time,
                    counts.parse(cells.get(column)),
                    details.of(cells),
                    amongRegions,
                    table.line()));
        } catch (InvalidInputException e) {
            throw table.faultAt(column, String.valueOf(e.getMessage()));
        }
    }

    private void translateCodes(Role role, Names names) {
        int column = layout.column(role);
        if (column >= 0 && UnhcrCodes.isHeading(table.columns().get(column).heading())) {
            names.translateUnhcrCodes(account);
        }
    }

    private boolean isLeftOut(int year) {
        if (!settings.keeps(year)) {
            account.count(Kind.SKIPPED, "counts that --keep-years leaves out", "");
        }
        return !settings.keeps(year);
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
        String heading = table.columns().get(column).heading();
        if (table.across.hasTimes() && !cell.isEmpty() && cell.equalsIgnoreCase(heading)) {
            throw new InvalidInputException(
                    "a second table starts here, with other years; put it in a file of its own");
        }
        if (cell.startsWith("#") && ERROR.matcher(cell).matches()) {
            throw table.faultAt(column, "the " + role + " is a spreadsheet's error, " + cell + "; correct it");
        }
        if (cell.isEmpty() || NameGroups.isUnnamed(cell)) {
            throw table.faultAt(column, Names.blank(role));
        }
        Name name = names.of(cell);
        if (worldBankCode >= 0
                && Areas.isWorldBankGroup(cells.get(worldBankCode))
                && Text.words(heading).startsWith("country ")) {
            name.level = Level.REGION;
        }
        return name;
    }

    /** A total over years, or one that leaves its other names blank, as a spreadsheet's last row does. */
    private boolean isBareTotal(List<String> cells) {
        String year = cellIn(cells, Role.YEAR);
        String destination = cellIn(cells, Role.DESTINATION);
        String origin = cellIn(cells, Role.ORIGIN);
        if (!destination.isEmpty() && !origin.isEmpty() && (layout.column(Role.YEAR) < 0 || calendar.isTime(year))) {
            return false;
        }
        Optional<String> total = Stream.of(year, destination, origin)
                .filter(cell -> !cell.equals(Names.ALL))
                .filter(cell -> Areas.levelOf(cell) == Level.TOTAL || Measures.isDerived(cell))
                .findFirst();
        total.ifPresent(cell -> account.count(Kind.SKIPPED, "rows of totals", cell));
        return total.isPresent();
    }

    private String cellIn(List<String> cells, Role role) {
        int column = layout.column(role);
        return column < 0 ? Names.ALL : cells.get(column);
    }
}
