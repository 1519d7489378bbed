package org.surgecast.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.command.CovariateOptions;
import org.surgecast.internal.command.FitOptions;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.io.Models;
import org.surgecast.io.Tables;
import org.surgecast.model.WaveModel;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Fits a model to a panel, and saves it.",
        footer = {"%nExample:", "  surgecast fit arrivals.csv --out model.json"})
final class FitCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "MODEL.json", description = "The file for the model.")
    private Path file;

    @Option(
            names = "--hazard-rows",
            paramLabel = "FILE",
            description = "Also write the rows of the hazard's fit, as CSV.")
    private @Nullable Path rowsFile;

    @Mixin
    private PanelOptions input = new PanelOptions();

    @Mixin
    private CovariateOptions covariates = new CovariateOptions();

    @Mixin
    private FitOptions fitOptions = new FitOptions();

    @Override
    public void run() {
        if (rowsFile != null
                && rowsFile.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw new InvalidInputException("--hazard-rows and --out must be different files");
        }
        ArrivalsPanel panel = read(input, covariates);
        WaveModelFitter fitter = fitOptions.fitter();
        WaveModel model = fitter.fit(panel);
        if (rowsFile != null) {
            Tables.writeHazardRows(fitter.durations(panel), rowsFile);
        }
        Models.save(model, file);
        printNotes(model.notes());
    }
}
