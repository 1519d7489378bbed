package org.surgecast.io.internal.source;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;

/** Finds years in cells and headings. */
final class Years {
    static final int IN_PERIOD = 5;

    /** As in 1990, DataBank's "1990 [YR1990]", R's X1990 and a spreadsheet's 1,990 or 1990.0. */
    private static final Pattern YEAR =
            Pattern.compile("(?i)(?:'|X|YR)?([12])[,.\\h]?(\\d{3})(?:[.,]0++|\\h*+\\[YR\\d{4}])?");

    private Years() {}

    static int in(Table table, List<String> cells, int column) {
        Matcher year = YEAR.matcher(cells.get(column));
        if (!year.matches()) {
            throw new InvalidInputException("the " + table.header().get(column)
                    + " must be one year, such as 1990, but is " + Text.quote(cells.get(column)));
        }
        return of(year);
    }

    /** The column of each year. */
    static NavigableMap<Integer, Integer> across(Table table) {
        NavigableMap<Integer, Integer> columns = new TreeMap<>();
        for (int column = 0; column < table.header().size(); column++) {
            Matcher year = YEAR.matcher(table.header().get(column));
            if (year.matches() && columns.put(of(year), column) != null) {
                throw new InvalidInputException("there is more than one column for " + of(year));
            }
        }
        if (columns.isEmpty()) {
            throw new InvalidInputException(
                    "there must be a column for each year, but there is none in " + table.describeHeader());
        }
        return columns;
    }

    private static int of(Matcher year) {
        return Integer.parseInt(year.group(1) + year.group(2));
    }
}
