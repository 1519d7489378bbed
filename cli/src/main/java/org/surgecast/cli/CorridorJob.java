package org.surgecast.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorFitter;
import org.surgecast.internal.Checks;
import org.surgecast.io.Corridors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code corridors validate} and {@code corridors project} share. Fitting is slow, so checks come before it. */
abstract class CorridorJob extends Subcommand {
    @Parameters(
            paramLabel = "DATA_DIR",
            description = "Holds flows.csv, countries.csv and optional tables. 'corridors demo' writes an example.")
    Path dataFolder;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    Path folder;

    @Option(names = "--threads", paramLabel = "N", description = "Changes no result. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private CorridorFitOptions fitOptions = new CorridorFitOptions();

    @Mixin
    private FormatOptions formatOptions = new FormatOptions();

    CorridorFitter fitter() {
        return fitOptions.fitter().withThreads(threads()).withProgress(progress());
    }

    int threads() {
        return Checks.atLeast("--threads", threads, 1);
    }

    CorridorData read() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidInputException("--out must be a folder, but " + folder + " is a file");
        }
        return Corridors.read(dataFolder, formatOptions.format(), this::printNote);
    }
}
