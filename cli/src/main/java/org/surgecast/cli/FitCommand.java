package org.surgecast.cli;

import java.nio.file.Path;
import org.surgecast.internal.command.FitOptions;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.io.Models;
import org.surgecast.model.WaveModel;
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

    @Mixin
    private PanelOptions input = new PanelOptions();

    @Mixin
    private FitOptions fitOptions = new FitOptions();

    @Override
    public void run() {
        WaveModel model = fitOptions.fitter().fit(read(input));
        Models.save(model, file);
        printNotes(model.notes());
    }
}
