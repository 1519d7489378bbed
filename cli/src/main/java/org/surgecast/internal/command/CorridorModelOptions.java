package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.io.Corridors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A saved corridor model, or how to fit one, and where to keep it. */
public final class CorridorModelOptions extends OptionGroup {
    @Option(names = "--save-model", paramLabel = "FILE", description = "Save the model as soon as it is fitted.")
    private @Nullable Path savedModel;

    @Option(names = "--model", paramLabel = "FILE", description = "Use this saved model instead of fitting one.")
    private @Nullable Path modelFile;

    @Mixin
    private CorridorFitOptions fitOptions = new CorridorFitOptions();

    /** Refuses what it can before the data are read. */
    public void check() {
        if (modelFile != null) {
            fitOptions.refuseBeside("--model, which has its own");
        }
        fitOptions.fitter();
    }

    /** Refuses to save the model in the way of a folder of results, or at or within a place that they will take. */
    public void refuseSavingAt(Path results, List<Path> taken) {
        if (savedModel == null) {
            return;
        }
        Path place = absolute(savedModel);
        if (absolute(results).startsWith(place) || taken.stream().anyMatch(path -> place.startsWith(absolute(path)))) {
            throw new InvalidInputException("--save-model cannot be " + savedModel + ", where results go");
        }
    }

    /** Loads or fits the model, and saves it if that was asked for. */
    public CorridorModel model(CorridorData data, int threads, Progress progress) {
        CorridorModel model = modelFile == null
                ? fitOptions
                        .fitter()
                        .withThreads(threads)
                        .withProgress(progress)
                        .fit(data)
                : Corridors.load(modelFile);
        if (savedModel != null) {
            Corridors.save(model, savedModel);
        }
        return model;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
