package org.surgecast.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Repeats a text in the rows that it is merged over. A number is not repeated, as it would be counted again. */
final class MergedCells {
    private record Range(CellAddress top, int lastRow) {}

    private record Label(int column, int lastRow, String text) {}

    private static final int BLOCK = 1 << 14;
    private static final int LONGEST_TAG = 200;
    private static final Pattern MERGE =
            Pattern.compile("<(?:[\\w.-]++:)?mergeCell\\s++ref\\s*+=\\s*+[\"']([$\\w]++):([$\\w]++)[\"']");

    private final Queue<Range> ahead = new PriorityQueue<>(Comparator.comparing(Range::top));
    private final List<Label> open = new ArrayList<>();

    /** A sheet lists its merges after its rows. A search of its text finds them far sooner than a second parse. */
    MergedCells(InputStream sheet) throws IOException {
        try (Reader text = Xml.decode(sheet)) {
            char[] block = new char[BLOCK];
            String unfinished = "";
            for (int count = text.read(block); count >= 0; count = text.read(block)) {
                String window = unfinished + new String(block, 0, count);
                int lastTag = window.lastIndexOf('<');
                int cut = lastTag >= 0 && window.length() - lastTag < LONGEST_TAG ? lastTag : window.length();
                if (window.contains("mergeCell")) {
                    collect(MERGE.matcher(window).region(0, cut));
                }
                unfinished = window.substring(cut);
            }
        }
    }

    /** Takes each row that has cells of its own, in order, and fills its gaps. */
    void fill(int row, List<String> cells) {
        open.removeIf(label -> label.lastRow() < row);
        for (Label label : open) {
            while (cells.size() <= label.column()) {
                cells.add("");
            }
            if (cells.get(label.column()).isEmpty()) {
                cells.set(label.column(), label.text());
            }
        }
        while (!ahead.isEmpty() && ahead.element().top().row() <= row) {
            Range range = ahead.remove();
            int column = range.top().column();
            String text = range.top().row() == row && column < cells.size() ? cells.get(column) : "";
            // Ranges cannot overlap, so a row has no more of them than cells.
            if (!text.isEmpty() && !Numbers.isNumber(text) && open.size() < cells.size()) {
                open.add(new Label(column, range.lastRow(), text));
            }
        }
    }

    private void collect(Matcher merges) {
        while (merges.find()) {
            CellAddress top = CellAddress.of(merges.group(1));
            int lastRow = CellAddress.of(merges.group(2)).row();
            if (top.column() >= 0 && lastRow > top.row()) {
                ahead.add(new Range(top, lastRow));
            }
        }
    }
}
