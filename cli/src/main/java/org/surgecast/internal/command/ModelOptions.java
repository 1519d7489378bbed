package org.surgecast.internal.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.Models;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A saved wave model, or how to fit one. */
public final class ModelOptions extends OptionGroup {
    @Option(names = "--model", paramLabel = "MODEL.json", description = "Use this saved model instead of fitting one.")
    private @Nullable Path modelFile;

    @Mixin
    private FitOptions fitOptions = new FitOptions();

    public WaveModel model(ArrivalsPanel panel) {
        if (modelFile == null) {
            return fitOptions.fitter().fit(panel);
        }
        fitOptions.refuseBeside("--model, which has its own");
        return Models.load(modelFile);
    }
}
