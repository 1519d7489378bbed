package org.surgecast.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.Columns;
import org.surgecast.corridor.CorridorData;
import org.surgecast.io.internal.corridor.CorridorAssembly;

/**
 * Reads country-to-country data from a folder of tables, each CSV, TSV, gzip or xlsx.
 *
 * <table>
 *   <caption>The tables, of which the first two are required</caption>
 *   <tr><td>{@code flows}<td>origin, destination, period, flow
 *   <tr><td>{@code countries}<td>country, period, population, and any numbers
 *   <tr><td>{@code pairs}<td>origin, destination, and any numbers
 *   <tr><td>{@code stocks}<td>origin, destination, year, stock
 *   <tr><td>{@code futures}<td>country, pathway (or ssp), period, and any numbers
 *   <tr><td>{@code names}<td>country, name
 * </table>
 *
 * <p>{@link Columns} lists the columns that have a meaning; other columns of numbers become features, and columns of
 * text are skipped. An empty cell is unknown.
 */
public final class Corridors {
    private Corridors() {}

    /**
     * Reads the folder.
     *
     * @throws InvalidInputException naming the file, the line and the country, for an unknown code, a missing
     *     population, a value given twice or a malformed cell
     */
    public static CorridorData read(Path folder) {
        return read(folder, TableFormat.detected(), note -> {});
    }

    /** As {@link #read(Path)}, with one format for all tables, and a line for each thing skipped or assumed. */
    public static CorridorData read(Path folder, TableFormat format, Consumer<? super ReadingNote> account) {
        return CorridorAssembly.read(folder, format, account);
    }
}
