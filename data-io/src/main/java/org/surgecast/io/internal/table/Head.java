package org.surgecast.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.surgecast.io.table.TableFormat;

/**
 * The first rows of a table, and which of them is its header.
 *
 * @param recognised whether the reader knew the header; if not, it is the first row of the usual width
 */
record Head(List<Row> rows, int header, boolean recognised) {
    /** The least score of a header that the reader knew. */
    static final long RECOGNISED = 1L << 40;

    private static final int ROWS = 120;

    static Head of(Rows source, TableFormat format, Predicate<List<String>> isHeader) {
        int stated = format.headerRow().orElse(0);
        List<Row> rows = new ArrayList<>();
        for (Row row = source.next(); row != null; row = rows.size() < ROWS ? source.next() : null) {
            if (row.line() >= stated - ROWS / 2) {
                rows.add(row);
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (stated > 0 ? row.line() == stated : !continuesATable(rows, i) && isHeader.test(row.cells())) {
                return new Head(rows, i, isHeader.test(row.cells()));
            }
        }
        if (stated > 0) {
            throw new RowException(stated, "this row is empty or past the end, so it cannot be the header");
        }
        if (rows.isEmpty()) {
            throw new RowException(0, "the file is empty");
        }
        Map<Integer, Integer> cellsByWidth = new HashMap<>();
        rows.forEach(row -> cellsByWidth.merge(row.filled(), row.filled(), Integer::sum));
        int usual = cellsByWidth.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        int first = 0;
        while (rows.get(first).filled() < usual) {
            first++;
        }
        return new Head(rows, first, false);
    }

    /** Higher for the likelier reading of the same text. */
    long score() {
        int width = rows.get(header).cells().size();
        long alike = rows.stream().filter(row -> row.cells().size() == width).count();
        return (recognised ? RECOGNISED : 0) + (width < 2 ? 0 : (alike << 20) + width);
    }

    /** Counts such as 2001 and 2002 are no header of years when the row above is as full as theirs. */
    private static boolean continuesATable(List<Row> rows, int index) {
        Row row = rows.get(index);
        return index > 0 && rows.get(index - 1).filled() >= Math.max(3, row.filled()) && row.hasNumber();
    }
}
