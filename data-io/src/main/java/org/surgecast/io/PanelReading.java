package org.surgecast.io;

import java.io.Writer;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.surgecast.io.internal.panel.Names;
import org.surgecast.io.internal.panel.PanelAssembly;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/** A panel as read from a file, with the account of how, and the file's hash. Immutable. */
public final class PanelReading {
    private final PanelAssembly.Result result;

    PanelReading(PanelAssembly.Result result) {
        this.result = result;
    }

    public ArrivalsPanel panel() {
        return result.panel();
    }

    /** What was assumed, skipped, summed, repeated or unknown. It is empty for a clean file. */
    public List<ReadingNote> account() {
        return result.account();
    }

    /** The SHA-256 of the file's bytes, before any unpacking, as 64 lower-case hexadecimal digits. */
    public String sha256() {
        return result.sha256();
    }

    /**
     * Writes {@code destination,origin,year,arrivals}, sorted, to a writer that stays open. Each key that the file had
     * gets a row, and so does each unknown count, as an empty cell.
     *
     * <p>It reads back to the same counts and names. For that, an apostrophe goes before a name that would be run as a
     * formula or skipped as a region. The year basis is not written.
     */
    public void writeCsv(Writer out) {
        ArrivalsPanel panel = panel();
        UnaryOperator<String> destinations = Names.escaper(panel.destinations());
        UnaryOperator<String> origins = Names.escaper(panel.origins());
        CsvTable.write(out, "destination,origin,year,arrivals", table -> {
            for (ArrivalsSeries series : panel.series()) {
                BitSet given = Objects.requireNonNull(result.rowYears().get(series.key()));
                String destination = destinations.apply(series.key().destination());
                String origin = origins.apply(series.key().origin());
                double[] counts = series.toArray();
                for (int i = 0; i < counts.length; i++) {
                    if (given.get(i) || Double.isNaN(counts[i])) {
                        table.row(destination, origin, panel.firstYear() + i, cellOf(counts[i]));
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
