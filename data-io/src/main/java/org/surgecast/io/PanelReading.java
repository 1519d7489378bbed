package org.surgecast.io;

import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.JavaHint;
import org.surgecast.io.internal.panel.PanelAssembly;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** A panel as read from a file, with notes on how, and the file's hash. Immutable. */
public final class PanelReading {
    private final PanelAssembly.Result result;
    private final ArrivalsPanel panel;

    PanelReading(PanelAssembly.Result result) {
        this.result = result;
        this.panel = result.panel()
                .withNotes(result.notes().stream()
                        .filter(note -> note.kind() == ReadingNote.Kind.CAUTION)
                        .map(note -> "About the file: " + JavaHint.removeFrom(note.message()) + ".")
                        .toList());
    }

    /** The panel, with the cautions as its own notes, so that they reach a forecast's report. */
    public ArrivalsPanel panel() {
        return panel;
    }

    /** What was assumed, skipped, summed, repeated or unknown. It is empty for a clean file. */
    public List<ReadingNote> notes() {
        return result.notes();
    }

    /**
     * The SHA-256 of the file's bytes, before any unpacking, as 64 lower-case hexadecimal digits. For several files, it
     * is that of their hashes in turn.
     */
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
        PanelCsv.byYear(panel, hadRow(result.rowYears())).write(out);
    }

    /**
     * As {@link #writeCsv}, but {@code destination,origin,month,arrivals}, with {@code 2024-03} or {@code 2024-Q1}.
     * Months are the calendar's, also in fiscal years.
     *
     * @throws InvalidInputException if the file has only years
     * @since 0.2.0
     */
    public void writeCsvByMonth(Writer out) {
        PanelCsv.byMonth(panel, hadRow(result.rowPeriods())).write(out);
    }

    private static BiPredicate<ArrivalsSeries, Integer> hadRow(Map<SeriesKey, BitSet> rows) {
        return (series, index) -> rows.getOrDefault(series.key(), new BitSet()).get(index);
    }
}
