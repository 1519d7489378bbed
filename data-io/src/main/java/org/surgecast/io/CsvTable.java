package org.surgecast.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.surgecast.io.internal.result.ResultTable;

/** Writes rows of CSV in which numbers keep their full precision and text stays text in a spreadsheet. */
final class CsvTable {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CsvWriter csv;

    private CsvTable(CsvWriter csv) {
        this.csv = csv;
    }

    /** Writes the header, given as CSV, and then whatever rows the body adds. The writer stays open. */
    static void write(Writer out, String header, Consumer<CsvTable> body) {
        write(out, List.of(header.split(",", -1)), body);
    }

    static void write(Writer out, List<String> header, Consumer<CsvTable> body) {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(header.stream().map(CsvTable::text).toList());
        body.accept(new CsvTable(csv));
        try {
            csv.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void write(Writer out, ResultTable result) {
        write(out, result.header(), table -> result.body().accept(table::row));
    }

    /** Adds a row of numbers and text. NaN, for unknown, is an empty cell. */
    void row(Object... cells) {
        String[] fields = new String[cells.length];
        for (int i = 0; i < cells.length; i++) {
            fields[i] = cells[i] instanceof Number number ? number(number.doubleValue()) : text(cells[i].toString());
        }
        csv.writeRecord(fields);
    }

    private static String number(double value) {
        if (value == (long) value) {
            return Long.toString((long) value);
        }
        if (Double.isNaN(value)) {
            return "";
        }
        String shortest = Double.toString(value);
        boolean plainIsShort = Math.abs(value) > 1e-7 && Math.abs(value) < 1e15;
        return plainIsShort && shortest.indexOf('E') >= 0
                ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
                : shortest;
    }

    /** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
    private static String text(String value) {
        return !value.isEmpty() && FORMULA_STARTS.indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
    }
}
