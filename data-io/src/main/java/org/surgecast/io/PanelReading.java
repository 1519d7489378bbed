package org.surgecast.io;

import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.surgecast.internal.JavaHint;
import org.surgecast.io.internal.panel.PanelAssembly;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;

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
        int first = panel().firstYear();
        PanelCsv.write(
                panel(),
                (series, year) -> Objects.requireNonNull(result.rowYears().get(series.key()))
                        .get(year - first),
                out);
    }
}
