package org.surgecast.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.source.SourceAssembly;
import org.surgecast.io.internal.source.Sources;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;

/**
 * Turns publishers' downloads into the folder that {@link Corridors#read(Path)} reads. Immutable: each {@code with…}
 * gives a copy.
 *
 * <pre>{@code
 * CorridorImport.of(Path.of("bilat_mig.csv"), List.of(Path.of("wdi.zip")))
 *         .withPathways(List.of(Path.of("ssp.xlsx")))
 *         .write(Path.of("world"), System.err::println);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class CorridorImport {
    private final Path flows;
    private final List<Path> countries;
    private String estimate = "da_pb_closed";
    private @Nullable Path distances;
    private List<Path> pathways = List.of();
    private List<String> models = List.of();
    private @Nullable Path netMigration;
    private @Nullable Path stocks;
    private TableFormat format = TableFormat.detected();

    private CorridorImport(Path flows, List<Path> countries) {
        this.flows = Objects.requireNonNull(flows, "flows");
        this.countries = List.copyOf(countries);
    }

    /**
     * From Abel and Cohen's flows, and the World Bank's indicators, which must include {@code SP.POP.TOTL}.
     *
     * @throws InvalidInputException if no file of countries is given
     */
    public static CorridorImport of(Path flows, List<Path> countries) {
        Checks.atLeast("the number of files of countries", countries.size(), 1);
        return new CorridorImport(flows, countries);
    }

    /**
     * The column of the flows to use, in place of {@code da_pb_closed}.
     *
     * @throws InvalidInputException if {@code column} is blank
     */
    public CorridorImport withEstimate(String column) {
        return with(copy -> copy.estimate = Checks.notBlank("the estimate", column));
    }

    /** CEPII's GeoDist or Gravity table. */
    public CorridorImport withDistances(Path file) {
        return with(copy -> copy.distances = Objects.requireNonNull(file, "file"));
    }

    /** IAMC tables of population, GDP and net migration, as the SSP database gives them. */
    public CorridorImport withPathways(List<Path> files) {
        return with(copy -> copy.pathways = List.copyOf(files));
    }

    /** The models to prefer, in order, where several give a variable. IIASA-WiC POP and OECD Env-Growth come next. */
    public CorridorImport withPathwayModels(List<String> names) {
        return with(copy -> copy.models = List.copyOf(names));
    }

    /** The demographic indicators of the UN's World Population Prospects. Their populations fill the others' gaps. */
    public CorridorImport withNetMigration(Path file) {
        return with(copy -> copy.netMigration = Objects.requireNonNull(file, "file"));
    }

    /** A table of origin, destination, year and stock. */
    public CorridorImport withStocks(Path file) {
        return with(copy -> copy.stocks = Objects.requireNonNull(file, "file"));
    }

    /** One format for all the files. */
    public CorridorImport withFormat(TableFormat tableFormat) {
        return with(copy -> copy.format = Objects.requireNonNull(tableFormat, "tableFormat"));
    }

    /**
     * Writes all the tables or none, with a note for each thing dropped or assumed.
     *
     * @throws InvalidInputException naming the file, the line and the cause; or if the folder holds a table already
     */
    public void write(Path folder, Consumer<? super ReadingNote> notes) {
        CorridorFolder.requireFree(folder);
        CorridorData data = SourceAssembly.read(
                new Sources(flows, estimate, countries, distances, pathways, models, netMigration, stocks, format),
                notes);
        CorridorFolder.write(data, folder);
    }

    private CorridorImport with(Consumer<CorridorImport> change) {
        CorridorImport copy = new CorridorImport(flows, countries);
        copy.estimate = estimate;
        copy.distances = distances;
        copy.pathways = pathways;
        copy.models = models;
        copy.netMigration = netMigration;
        copy.stocks = stocks;
        copy.format = format;
        change.accept(copy);
        return copy;
    }
}
