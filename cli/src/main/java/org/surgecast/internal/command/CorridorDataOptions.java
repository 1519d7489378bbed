package org.surgecast.internal.command;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The folder of corridor data, and how to read its tables. */
public final class CorridorDataOptions extends OptionGroup {
    @Parameters(
            paramLabel = "DATA_DIR",
            description = "Holds flows.csv, countries.csv and optional tables. 'corridors demo' writes an example.")
    private Path folder;

    @Mixin
    private FormatOptions formatOptions = new FormatOptions();

    public Path folder() {
        return folder;
    }

    public FormatOptions formatOptions() {
        return formatOptions;
    }
}
