package org.surgecast.io;

import java.io.Writer;
import org.surgecast.survival.CoefficientTable;

/** Writes a regression's estimates as CSV, in the manner of {@link Tables}. */
public final class CoefficientTables {
    private CoefficientTables() {}

    /** The columns are {@code term,coefficient,standard_error}, at full precision. The writer stays open. */
    public static void write(CoefficientTable coefficients, Writer out) {
        CsvTable.write(out, "term,coefficient,standard_error", table -> {
            for (CoefficientTable.Row row : coefficients.rows()) {
                table.row(row.term(), row.coefficient(), row.standardError());
            }
        });
    }
}
