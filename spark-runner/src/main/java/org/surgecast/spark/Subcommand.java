package org.surgecast.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.surgecast.io.Panels;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What all commands share. The folder is checked before the work, which can be long. */
abstract class Subcommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder for the results.")
    String folder;

    @ParentCommand
    Main main;

    @Spec
    CommandSpec spec;

    private List<String> printedAsRead = List.of();

    abstract SparkResults results(SparkSession spark);

    @Override
    public final void run() {
        SparkSession spark = main.session.get();
        SparkResults.newPlace(spark, folder);
        results(spark).write(spark, folder);
        print("Results are in " + folder + ".");
    }

    /** Prints the reader's notes. Its cautions come back among the notes of results, and are not printed again. */
    ArrivalsPanel read(Path file) {
        ArrivalsPanel panel = Panels.read(file, this::print);
        printedAsRead = panel.notes();
        return panel;
    }

    void printNotes(Stream<String> notes) {
        notes.distinct().filter(note -> !printedAsRead.contains(note)).forEach(note -> print("note: " + note));
    }

    void print(Object line) {
        spec.commandLine().getErr().println(line);
    }
}
