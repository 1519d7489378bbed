package org.surgecast.io.internal.table;

import java.util.List;

/** The stripped cells of one row, and the line on which it starts. */
record Row(int line, List<String> cells) {
    int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Numbers::isNumber);
    }

    String text() {
        return String.join(" ", cells.stream().filter(cell -> !cell.isEmpty()).toList());
    }
}
