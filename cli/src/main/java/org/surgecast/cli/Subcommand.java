package org.surgecast.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command with its two streams: results go to one, and progress and warnings to the other. */
abstract class Subcommand implements Runnable {
    @Spec
    private CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void printNotes(List<String> notes) {
        notes.forEach(note -> err().println("note: " + note));
    }
}
