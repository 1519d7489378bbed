package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.internal.time.Stamps;

/** Finds a panel's header among the first rows, and the rows that continue it. */
final class HeaderRows {
    private HeaderRows() {}

    static boolean isHeader(List<String> cells, Settings settings) {
        YearPrefixes times = new YearPrefixes(cells);
        boolean mayLieBelow = times.with("").size() > 1 && cells.get(0).isEmpty();
        if (!mayLieBelow
                && !settings.columns.values().stream()
                        .allMatch(name -> Headings.has(cells, name)
                                || times.isPrefix(name, cells)
                                || name.equals(Across.HEADINGS)
                                || name.equals(Across.SUBHEADINGS))) {
            return false;
        }
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.size() < 2 || filled.stream().anyMatch(cell -> Numbers.isNumber(cell) && Stamps.of(cell) == null)) {
            return false;
        }
        if (Wraps.isHeader(cells) || !times.repeated().isEmpty()) {
            return true;
        }
        List<Role> others = Stream.of(Role.values())
                .filter(role -> role != Role.YEAR)
                .filter(role -> settings.columns.containsKey(role)
                        || filled.stream().anyMatch(cell -> role.rankOfHeading(cell) >= 0))
                .toList();
        int time = settings.columns.containsKey(Role.YEAR)
                ? 0
                : filled.stream()
                        .mapToInt(Role.YEAR::rankOfHeading)
                        .filter(rank -> rank >= 0)
                        .min()
                        .orElse(-1);
        if (times.with("").values().stream().anyMatch(Stamp::hasYear)) {
            return others.stream().anyMatch(role -> role != Role.COUNT) && (time < 0 || time == Role.TIME_WORD);
        }
        return time >= 0
                && (!others.isEmpty()
                        || (filled.size() > 2
                                && (time < Role.TIME_WORD
                                        || filled.stream().anyMatch(cell -> cell.equalsIgnoreCase("month")))));
    }

    /** Whether a row goes on with the headings of times, which start at the column given. */
    static boolean continuesTimes(List<String> header, int first, List<String> row) {
        List<String> under =
                row.stream().skip(first).filter(cell -> !cell.isEmpty()).toList();
        boolean namesNobody = IntStream.range(0, Math.min(first, row.size()))
                .allMatch(column -> row.get(column).isEmpty()
                        || row.get(column).equals(header.get(column))
                        || isHeading(row.get(column)));
        if (under.isEmpty() || under.stream().noneMatch(Counts::isCount)) {
            return !under.isEmpty()
                    && (namesNobody
                            || under.size() > under.stream().distinct().count()
                            || under.stream().anyMatch(cell -> Stamps.of(cell) != null));
        }
        return namesNobody && first > 0 && numberedUnit(row, first) != Stamps.Unit.NONE;
    }

    /** Months or quarters, if the row counts up to 12 or 4 and starts again. */
    static Stamps.Unit numberedUnit(List<String> row, int first) {
        List<String> numbers =
                row.stream().skip(first).filter(Numbers::isNumber).toList();
        for (int perYear : new int[] {12, 4}) {
            if (numbers.size() >= perYear
                    && IntStream.range(0, numbers.size())
                            .allMatch(i -> numbers.get(i).matches("0?" + (i % perYear + 1)))) {
                return perYear == 12 ? Stamps.Unit.MONTH : Stamps.Unit.QUARTER;
            }
        }
        return Stamps.Unit.NONE;
    }

    /** The header of a table without times across, joined with any row that continues it. */
    static List<String> joined(Table table) {
        String corner = table.header().get(0);
        List<List<String>> lower = table.takeLowerHeaders(row -> (row.get(0).isEmpty()
                        || row.get(0).equals(corner))
                && row.stream().filter(cell -> !cell.isEmpty()).count() > 1
                && row.stream().allMatch(cell -> cell.isEmpty() || (!Counts.isCount(cell) && Stamps.of(cell) == null)));
        List<String> joined = new ArrayList<>(table.header());
        for (List<String> row : lower) {
            String upper = "";
            for (int column = 0; column < joined.size(); column++) {
                upper = joined.get(column).isEmpty() ? upper : joined.get(column);
                String own = cell(row, column);
                if (!own.isEmpty() && !own.equals(upper)) {
                    joined.set(column, (upper + " " + own).strip());
                }
            }
        }
        return joined;
    }

    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static boolean isHeading(String cell) {
        return Stream.of(Role.values()).anyMatch(role -> role.rankOfHeading(cell) >= 0)
                || cell.matches("(?i)row labels|sex|gender");
    }
}
