package org.surgecast.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/** Reads and writes arrivals panels. A {@link PanelReader} can be told what detection cannot settle. */
public final class Panels {
    private Panels() {}

    /**
     * Reads CSV, TSV, gzip or xlsx, and detects its format and columns.
     *
     * @throws InvalidInputException naming the file and the cause, if it is missing, damaged or ambiguous
     * @see PanelReader#read(Path)
     */
    public static ArrivalsPanel read(Path file) {
        return PanelReader.defaults().read(file);
    }

    /**
     * As {@link #read(Path)}, and hands over a note for each thing that was summed, skipped or assumed.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     */
    public static ArrivalsPanel read(Path file, Consumer<? super ReadingNote> notes) {
        return PanelReader.defaults().read(file, notes);
    }

    /**
     * As {@link #read(Path)}, from a stream such as an upload. It stays open.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     * @since 0.2.0
     */
    public static ArrivalsPanel read(InputStream bytes) {
        return PanelReader.defaults().read(bytes);
    }

    /**
     * Writes {@code destination,origin,year,arrivals} whole or not at all, with a row for each year of a series from
     * its first row on. An unknown count is an empty cell. The year basis is not written.
     */
    public static void write(ArrivalsPanel panel, Path file) {
        // The earliest series get rows from the panel's first year, which would otherwise be lost.
        int earliest = panel.series().stream()
                .mapToInt(ArrivalsSeries::firstRowYear)
                .min()
                .orElse(panel.firstYear());
        BiPredicate<ArrivalsSeries, Integer> hasRow =
                (series, index) -> series.firstRowYear() <= Math.max(panel.firstYear() + index, earliest);
        new WholeFiles().text(file, PanelCsv.byYear(panel, hasRow)::write).write();
    }

    /**
     * Writes {@code destination,origin,month,arrivals}, whole or not at all, with a row for each month or quarter.
     *
     * @throws InvalidInputException if the panel has no {@linkplain ArrivalsPanel#periods periods}
     * @since 0.2.0
     */
    public static void writeByMonth(ArrivalsPanel panel, Path file) {
        new WholeFiles()
                .text(file, PanelCsv.byMonth(panel, (series, index) -> true)::write)
                .write();
    }
}
