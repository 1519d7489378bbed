package org.surgecast.io;

import java.io.Writer;
import java.math.BigDecimal;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.surgecast.io.internal.panel.Names;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/** A panel as CSV that reads back to the same names and counts. */
final class PanelCsv {
    private PanelCsv() {}

    /** Writes every count that is not zero, and a zero only for the series and years that had a row. */
    static void write(ArrivalsPanel panel, BiPredicate<ArrivalsSeries, Integer> hadRow, Writer out) {
        UnaryOperator<String> destinations = Names.escaper(panel.destinations());
        UnaryOperator<String> origins = Names.escaper(panel.origins());
        CsvTable.write(out, "destination,origin,year,arrivals", table -> {
            for (ArrivalsSeries series : panel.series()) {
                String destination = destinations.apply(series.key().destination());
                String origin = origins.apply(series.key().origin());
                double[] counts = series.toArray();
                for (int i = 0; i < counts.length; i++) {
                    int year = panel.firstYear() + i;
                    if (counts[i] != 0 || hadRow.test(series, year)) {
                        table.row(destination, origin, year, cellOf(counts[i]));
                    }
                }
            }
        });
    }

    private static Object cellOf(double count) {
        return Double.isNaN(count) || count == Math.rint(count)
                ? count
                : Numbers.beyondDoubt(
                        BigDecimal.valueOf(count).stripTrailingZeros().toPlainString());
    }
}
