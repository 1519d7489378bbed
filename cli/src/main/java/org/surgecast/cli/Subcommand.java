package org.surgecast.cli;

import java.io.PrintWriter;
import java.util.List;
import org.surgecast.Progress;
import org.surgecast.internal.command.CovariateOptions;
import org.surgecast.internal.command.Notes;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command with its two streams: results go to one, and progress and warnings to the other. */
abstract class Subcommand implements Runnable {
    private final Notes notes = new Notes(line -> err().println(line));

    @Spec
    private CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }

    Progress progress() {
        return ProgressLine.onTerminalOnly(err());
    }

    ArrivalsPanel read(PanelOptions input) {
        return notes.read(input, null);
    }

    ArrivalsPanel read(PanelOptions input, CovariateOptions covariates) {
        return covariates.addTo(read(input), notes::print);
    }

    void printNote(ReadingNote note) {
        notes.print(note);
    }

    void printNotes(List<String> lines) {
        notes.print(lines);
    }
}
