package org.surgecast.io.internal.panel;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surgecast.io.internal.panel.Across.Spread;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.Table;

/** Finds a table that has a column of counts for each place. */
final class PlacesAcross {
    private static final Pattern NO_COUNT =
            Pattern.compile("|.*\\b(id|code|fips|month|quarter|week|day|age|index|row|unnamed|rank|lat|lon|year)\\b.*");

    /** Publishers round their cells, so parts seldom add up exactly. */
    private static final double SLACK = 0.02;

    private PlacesAcross() {}

    /** The headings are places if the user says so, if most are known as such, or if they add up to a total. */
    static Across find(Table table, List<String> header, Settings settings) {
        List<Column> all = Column.allOf(header, table.tags(), table.sample());
        boolean asked = settings.names(Across.HEADINGS) && !Headings.has(header, Across.HEADINGS);
        if (!asked
                && (settings.columns.containsKey(Role.COUNT)
                        || Wraps.isHeader(header)
                        || all.stream().anyMatch(column -> column.rankAs(Role.COUNT) >= 0))) {
            return Across.none(header);
        }
        List<Column> counts = all.stream()
                .filter(column ->
                        mayCount(column) && !settings.names(column.heading()) && !Measures.isDerived(column.heading()))
                .toList();
        List<Column> parts = counts.stream()
                .filter(column -> Areas.levelOf(column.heading()) != Level.TOTAL)
                .toList();
        boolean placed = Stream.of(Role.DESTINATION, Role.ORIGIN)
                .allMatch(role -> all.stream().anyMatch(column -> column.isText() && column.rankAs(role) >= 0));
        if (!asked && (parts.size() < 2 || placed || !arePlaces(parts, counts))) {
            return Across.none(header);
        }
        List<Spread> spread = all.stream()
                .filter(column -> counts.contains(column)
                        || (!column.isText() && Areas.isKnownPlace(column.heading()))
                        || isWithheld(column))
                .map(column -> new Spread(column.index(), column.heading(), List.of(), "", -1))
                .toList();
        return new Across(header, spread, true, 0, Set.of());
    }

    static boolean mayCount(Column column) {
        return column.isNumeric()
                && !column.isHeaded(NO_COUNT)
                && !TimeColumns.holdsYears(column, false)
                && column.rankAs(Role.DESTINATION) < 0
                && column.rankAs(Role.ORIGIN) < 0;
    }

    /** The column that is headed as a total and is the sum of the others, if there is one. */
    static Optional<Column> totalOf(List<Column> counts) {
        return counts.stream()
                .filter(total -> Areas.levelOf(total.heading()) == Level.TOTAL)
                .filter(total -> Math.abs(
                                counts.stream().mapToDouble(PlacesAcross::sumOf).sum() - 2 * sumOf(total))
                        <= SLACK * sumOf(total))
                .findFirst();
    }

    private static boolean arePlaces(List<Column> parts, List<Column> counts) {
        long known = parts.stream()
                .map(Column::heading)
                .filter(name -> Areas.isKnownPlace(name) || Areas.levelOf(name) == Level.REGION)
                .count();
        return 2 * known >= parts.size()
                || (totalOf(counts).isPresent()
                        && parts.stream().noneMatch(column -> Measures.isPartOfAPopulation(column.heading())));
    }

    private static boolean isWithheld(Column column) {
        return !column.heading().isEmpty()
                && !column.labels().isEmpty()
                && column.labels().stream().allMatch(cell -> Counts.isCount(cell) && !Numbers.isNumber(cell));
    }

    /** Rough, as the decimal mark is not known yet: whole numbers, with any separators. */
    private static double sumOf(Column column) {
        return column.cells().stream()
                .filter(Numbers::isNumber)
                .map(cell -> cell.replaceAll("[.,]\\d\\d?$|\\D", ""))
                .mapToDouble(digits -> Double.parseDouble("0" + digits))
                .sum();
    }
}
