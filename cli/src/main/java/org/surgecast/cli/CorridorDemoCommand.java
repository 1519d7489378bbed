package org.surgecast.cli;

import java.nio.file.Path;
import java.util.List;
import org.surgecast.io.Corridors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Writes a small simulated world as a DATA_DIR, to try the commands and to see the layout.",
        footer = {"%nExample:", "  surgecast corridors demo --out world"})
final class CorridorDemoCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the tables.")
    private Path folder;

    @Override
    public void run() {
        Corridors.writeSimulated(folder);
        printNotes(List.of("This world is simulated: its countries and numbers are made up."));
        out().println("The tables are in " + folder
                + ". Give that folder to 'corridors validate' or 'corridors project'.");
    }
}
