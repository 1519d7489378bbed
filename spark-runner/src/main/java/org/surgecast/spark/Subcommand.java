package org.surgecast.spark;

import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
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

    abstract SparkResults results(SparkSession spark);

    @Override
    public final void run() {
        SparkSession spark = main.session.get();
        SparkResults.newPlace(spark, folder);
        results(spark).write(spark, folder);
        print("Results are in " + folder + ".");
    }

    void printNotes(Stream<String> notes) {
        notes.distinct().forEach(note -> print("note: " + note));
    }

    void print(Object line) {
        spec.commandLine().getErr().println(line);
    }
}
