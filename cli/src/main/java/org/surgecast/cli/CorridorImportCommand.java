package org.surgecast.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.command.FormatOptions;
import org.surgecast.io.CorridorImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "import",
        description = "Writes a DATA_DIR from the publishers' own downloads.",
        footer = {
            "%nExample:",
            "  surgecast corridors import --flows bilat_mig.csv --countries wdi.zip \\",
            "    --distances dist_cepii.csv --pathways ssp.xlsx --out world"
        })
final class CorridorImportCommand extends Subcommand {
    @Option(names = "--flows", required = true, paramLabel = "FILE", description = "Abel and Cohen's estimates.")
    private Path flows;

    @Option(names = "--estimate", paramLabel = "COLUMN", description = "Which of them. Default: da_pb_closed.")
    private @Nullable String estimate;

    @Option(
            names = "--countries",
            required = true,
            arity = "1..*",
            paramLabel = "FILE",
            description = "World Bank indicators, with SP.POP.TOTL among them. Repeatable.")
    private List<Path> countries = new ArrayList<>();

    @Option(names = "--distances", paramLabel = "FILE", description = "CEPII's GeoDist or Gravity table.")
    private @Nullable Path distances;

    @Option(
            names = "--pathways",
            arity = "1..*",
            paramLabel = "FILE",
            description = "IAMC tables from the SSP database. Repeatable.")
    private List<Path> pathways = new ArrayList<>();

    @Option(
            names = "--pathway-model",
            paramLabel = "NAME",
            description = "The model to use where several give a variable. Repeatable.")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--net-migration",
            paramLabel = "FILE",
            description = "The UN's WPP demographic indicators, which also fill gaps in populations.")
    private @Nullable Path netMigration;

    @Option(names = "--stocks", paramLabel = "FILE", description = "A table of origin, destination, year and stock.")
    private @Nullable Path stocks;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the tables.")
    private Path folder;

    @Mixin
    private FormatOptions formatOptions = new FormatOptions();

    @Override
    public void run() {
        CorridorImport job = CorridorImport.of(flows, countries)
                .withPathways(pathways)
                .withPathwayModels(models)
                .withFormat(formatOptions.format());
        job = estimate == null ? job : job.withEstimate(estimate);
        job = distances == null ? job : job.withDistances(distances);
        job = netMigration == null ? job : job.withNetMigration(netMigration);
        job = stocks == null ? job : job.withStocks(stocks);
        job.write(folder, this::printNote);
        out().println("The tables are in " + folder
                + ". Give that folder to 'corridors validate' or 'corridors project'.");
    }
}
