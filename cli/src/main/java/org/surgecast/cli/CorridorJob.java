package org.surgecast.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.internal.command.CorridorDataOptions;
import org.surgecast.io.Corridors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code corridors validate} and {@code corridors project} share. Fitting is slow, so checks come before it. */
abstract class CorridorJob extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    Path folder;

    @Mixin
    CorridorDataOptions input = new CorridorDataOptions();

    CorridorData read() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidInputException("--out must be a folder, but " + folder + " is a file");
        }
        return Corridors.read(input.folder(), input.formatOptions().format(), this::printNote);
    }
}
