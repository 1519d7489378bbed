package org.surgecast.spark;

import org.apache.spark.sql.SparkSession;
import org.surgecast.internal.command.Notes;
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

    final Notes notes = new Notes(this::print);

    abstract SparkResults results(SparkSession spark);

    @Override
    public final void run() {
        SparkSession spark = main.session.get();
        SparkResults.newPlace(spark, folder);
        results(spark).write(spark, folder);
        print("Results are in " + folder + ".");
    }

    private void print(String line) {
        spec.commandLine().getErr().println(line);
    }
}
