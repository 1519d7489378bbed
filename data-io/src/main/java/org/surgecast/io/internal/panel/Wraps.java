package org.surgecast.io.internal.panel;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.YearBasis;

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
    static Map<Role, Integer> columns(Table table) {
        List<String> header = table.header();
        int outer = find(header, "nat_definition");
        int inner = find(header, "category");
        long balance = table.sample().stream()
                .takeWhile(cells -> !startsAnotherBlock(cells))
                .mapToLong(cells ->
                        (Areas.isUsState(cells.get(outer)) ? 1 : 0) - (Areas.isUsState(cells.get(inner)) ? 1 : 0))
                .sum();
        Map<Role, Integer> columns = new EnumMap<>(Role.class);
        if (balance != 0) {
            columns.put(Role.DESTINATION, balance > 0 ? outer : inner);
            columns.put(Role.ORIGIN, balance > 0 ? inner : outer);
        }
        columns.put(Role.YEAR, find(header, "region_name"));
        columns.put(Role.COUNT, find(header, "cases"));
        return columns;
    }

    /** Whether the column tells rows apart; the text boxes and the last count hold subtotals. */
    static boolean isDetail(String heading) {
        return !startsWith(heading, "textbox") && !startsWith(heading, "cases");
    }

    /** A report for other dates than whole years still labels its rows CY 2017 or FY 2017. */
    static void noteDates(Table table, YearBasis basis) {
        boolean fiscal = basis == YearBasis.FISCAL;
        for (String cell : table.sample().stream().findFirst().orElse(List.of())) {
            boolean from = startsWith(cell, "from: ") && !cell.contains(fiscal ? "01 Oct" : "01 Jan");
            if (from || (startsWith(cell, "to: ") && !cell.contains(fiscal ? "30 Sep" : "31 Dec"))) {
                table.account()
                        .note(
                                Kind.CAUTION,
                                "the " + (from ? "first" : "last") + " year is partial: the file says "
                                        + Text.quote(cell) + Calendar.REMEDY);
            }
        }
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
