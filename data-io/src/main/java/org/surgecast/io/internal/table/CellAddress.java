package org.surgecast.io.internal.table;

/** The place of a cell. Column A is 0, and the first row is 1. */
record CellAddress(int column, int row) implements Comparable<CellAddress> {
    static final int MAX_COLUMNS = 16_384;

    private static final int LETTERS = 26;

    /** Reads a reference such as D12. Without letters the column is -1, and without digits the row is 0. */
    static CellAddress of(String reference) {
        int column = 0;
        long row = 0;
        for (int i = 0; i < reference.length(); i++) {
            char c = Character.toUpperCase(reference.charAt(i));
            if (c >= 'A' && c <= 'Z') {
                column = Math.min(LETTERS * column + c - 'A' + 1, MAX_COLUMNS + 1);
            } else if (c >= '0' && c <= '9') {
                row = Math.min(10 * row + c - '0', Integer.MAX_VALUE);
            }
        }
        return new CellAddress(column - 1, (int) row);
    }

    /** In the order of reading. */
    @Override
    public int compareTo(CellAddress other) {
        return row == other.row ? Integer.compare(column, other.column) : Integer.compare(row, other.row);
    }

    @Override
    public String toString() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.append((char) ('A' + rest % LETTERS));
        }
        return letters.reverse().append(row).toString();
    }
}
