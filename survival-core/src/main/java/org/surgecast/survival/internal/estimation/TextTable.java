package org.surgecast.survival.internal.estimation;

import java.util.List;
import java.util.StringJoiner;

/** Lays out cells for a fixed-width font. */
public final class TextTable {
    private TextTable() {}

    /** Lines of as many cells each: the first column to the left, the others to the right. No final line break. */
    public static String align(List<List<String>> lines) {
        int[] widths = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], line.get(column).length());
            }
        }
        StringJoiner text = new StringJoiner("\n");
        for (List<String> line : lines) {
            StringJoiner cells = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                cells.add(column == 0 ? cell + padding : padding + cell);
            }
            text.add(cells.toString());
        }
        return text.toString();
    }
}
