package org.surgecast.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorDataBuilder;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.Elasticities;
import org.surgecast.corridor.SimulatedWorld;
import org.surgecast.io.internal.corridor.CorridorAssembly;
import org.surgecast.io.internal.corridor.DataFolder;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;

/**
 * The files of country-to-country projections. Data is a folder of tables, each CSV, TSV, gzip or xlsx.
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
 * <p>{@link CorridorDataBuilder} lists the columns that have a meaning; other columns of numbers become features, and
 * columns of text are skipped. An empty cell is unknown.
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

    /**
     * As {@link #read(Path)}, with one format for all tables, and a note for each thing skipped or assumed.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     */
    public static CorridorData read(Path folder, TableFormat format, Consumer<? super ReadingNote> notes) {
        return CorridorAssembly.read(folder, format, notes);
    }

    /**
     * The files in the folder that {@link #read(Path)} would read.
     *
     * @throws InvalidInputException if there is no such folder, or two files could be the same table
     * @since 0.2.0
     */
    public static List<Path> filesIn(Path folder) {
        return new DataFolder(folder).tables();
    }

    /** Writes {@link SimulatedWorld#demo()} as such a folder. One that holds any of the tables already is refused. */
    public static void writeSimulated(Path folder) {
        CorridorFolder.writeSimulated(folder);
    }

    /**
     * Reads scenarios from JSON, as in {@code {"scenarios": [{"name": "dry", "drought": 1.5, "income": 0.9}]}}. Keys
     * are the {@linkplain CorridorScenario.Driver drivers} in lower case, each 1 if absent, {@code events} and
     * {@code note}.
     *
     * @throws InvalidInputException naming the file and the place in it, for an unknown key or a value out of range
     */
    public static List<CorridorScenario> readScenarios(Path file) {
        return StoredFiles.readJson(file, CorridorScenarioFile::parse);
    }

    /**
     * Reads elasticities from JSON, as in {@code {"income": {"value": -0.2, "standard_error": 0.1}}}. A driver that is
     * absent keeps its default.
     *
     * @throws InvalidInputException naming the file and the place in it, for an unknown key or a value out of range
     * @since 0.2.0
     */
    public static Elasticities readElasticities(Path file) {
        return StoredFiles.readJson(file, ElasticityFile::parse);
    }

    /**
     * Writes them in that form, whole or not at all.
     *
     * @since 0.2.0
     */
    public static void write(Elasticities elasticities, Path file) {
        new WholeFiles()
                .text(file, out -> out.write(ElasticityFile.write(elasticities)))
                .write();
    }

    /** Writes a model whole or not at all, in a versioned binary form that every later release will open. */
    public static void save(CorridorModel model, Path file) {
        new WholeFiles().bytes(file, model::write).write();
    }

    /**
     * A model that gives the same bits as the one saved. A damaged file or a newer version is refused.
     *
     * @throws InvalidInputException naming the file, if it is missing, damaged or of a newer version
     */
    public static CorridorModel load(Path file) {
        return StoredFiles.readBytes(file, CorridorModel::read);
    }
}
