package org.surgecast.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.table.TableFormat;

/** The rows of one sheet, with each cell in its column. A row or cell without an address follows the one before. */
final class SheetRows implements Rows {
    private final Xml xml;
    private final SheetCells cells;
    private final MergedCells merged;
    private final TableFormat format;
    private final ByteBudget budget;
    private final int depth;
    private int line;

    SheetRows(Xml xml, SheetCells cells, MergedCells merged, TableFormat format, ByteBudget budget) {
        this.xml = xml;
        this.cells = cells;
        this.merged = merged;
        this.format = format;
        this.budget = budget;
        xml.advanceTo("sheetData");
        depth = xml.depth();
    }

    @Override
    public @Nullable Row next() {
        while (xml.nextWithin(depth)) {
            if (xml.name().equals("row")) {
                List<String> row = readRow();
                if (!row.isEmpty()) {
                    merged.fill(line, row);
                    // A few bytes can stand for thousands of empty cells, or for a long shared text.
                    budget.spend(lengthOf(row) + row.size());
                    return new Row(line, row);
                }
            }
        }
        return null;
    }

    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    private List<String> readRow() {
        String number = xml.attribute("r");
        moveTo(Math.max(line + 1L, number.isEmpty() ? 0 : xml.wholeNumber(number)));
        List<String> row = new ArrayList<>();
        int column = -1;
        long length = 0;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.name().equals("row")) {
                throw xml.damaged("has rows within row " + line);
            }
            if (!xml.name().equals("c")) {
                continue;
            }
            CellAddress stated = CellAddress.of(xml.attribute("r"));
            if (number.isEmpty() && column < 0) {
                moveTo(Math.max(line, stated.row()));
            }
            column = columnAfter(column, stated);
            String cell = cells.read(new CellAddress(column, line));
            length += cell.length();
            if (length > format.maxLineLength()) {
                throw Rows.tooLong(line, format.maxLineLength());
            }
            if (!cell.isEmpty()) {
                while (row.size() < column) {
                    row.add("");
                }
                row.add(cell);
            }
        }
        return row;
    }

    private void moveTo(long row) {
        if (row > format.maxRows()) {
            throw Rows.tooMany(format.maxRows());
        }
        line = (int) row;
    }

    private int columnAfter(int previous, CellAddress stated) {
        int column = stated.column() < 0 ? previous + 1 : stated.column();
        if (column <= previous || column >= CellAddress.MAX_COLUMNS) {
            throw xml.damaged("has a cell out of place in row " + line);
        }
        return column;
    }

    private static long lengthOf(List<String> row) {
        long length = 0;
        for (String cell : row) {
            length += cell.length();
        }
        return length;
    }
}
