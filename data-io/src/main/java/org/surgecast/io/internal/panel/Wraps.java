package org.surgecast.io.internal.panel;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.internal.time.Stamps;

/**
 * Knows the arrival reports of the US Refugee Processing Center. Their headings are the names of a report's text boxes,
 * each row carries subtotals, and a second block repeats the first with state and nationality swapped.
 */
final class Wraps {
    private Wraps() {}

    static boolean isHeader(List<String> cells) {
        return Stream.of("nat_definition", "region_name", "category", "cases")
                .allMatch(start -> find(cells, start) >= 0);
    }

    static boolean startsAnotherBlock(List<String> cells) {
        return startsWith(cells.get(0), "textbox");
    }

    /** The heading of states does not say so, so the rows must. Georgia tells nothing. */
    static Map<Role, Column> columns(TidyTable table) {
        List<Column> all = table.columns();
        List<String> header = all.stream().map(Column::heading).toList();
        Column outer = all.get(find(header, "nat_definition"));
        Column inner = all.get(find(header, "category"));
        long rows = all.get(0).cells().stream()
                .takeWhile(cell -> !startsWith(cell, "textbox"))
                .count();
        long balance = outer.cells().stream()
                        .limit(rows)
                        .filter(Areas::isUsState)
                        .count()
                - inner.cells().stream().limit(rows).filter(Areas::isUsState).count();
        Map<Role, Column> columns = new EnumMap<>(Role.class);
        if (balance != 0) {
            columns.put(Role.DESTINATION, balance > 0 ? outer : inner);
            columns.put(Role.ORIGIN, balance > 0 ? inner : outer);
        }
        columns.put(Role.YEAR, all.get(find(header, "region_name")));
        columns.put(Role.COUNT, all.get(find(header, "cases")));
        return columns;
    }

    /** Whether the column tells rows apart; the text boxes and the last count hold subtotals. */
    static boolean isDetail(String heading) {
        return !startsWith(heading, "textbox") && !startsWith(heading, "cases");
    }

    /** A report for other dates than whole years still labels its rows CY 2017 or FY 2017. */
    static Map<Period, String> partYears(TidyTable table, Period first, Period last) {
        Map<Period, String> reasons = new HashMap<>();
        for (Column column : isHeader(table.across.header()) ? table.columns() : List.<Column>of()) {
            String cell = column.cells().isEmpty() ? "" : column.cells().get(0);
            Stamp date = Stamps.of(cell.substring(cell.indexOf(':') + 1));
            if (date != null && date.day() > 0) {
                boolean late = startsWith(cell, "from:")
                        && date.date().isAfter(first.firstMonth().atDay(1));
                boolean early = startsWith(cell, "to:")
                        && date.date().isBefore(last.firstMonth().plusMonths(11).atEndOfMonth());
                if (late || early) {
                    reasons.put(late ? first : last, "the file says " + Text.quote(cell));
                }
            }
        }
        return reasons;
    }

    private static int find(List<String> header, String start) {
        return IntStream.range(0, header.size())
                .filter(column -> startsWith(header.get(column), start))
                .findFirst()
                .orElse(-1);
    }

    private static boolean startsWith(String cell, String start) {
        return cell.regionMatches(true, 0, start, 0, start.length());
    }
}
