package org.surgecast.cli;

import java.io.PrintWriter;
import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command with its two streams: results go to one, and progress and warnings to the other. */
abstract class Subcommand implements Runnable {
    private List<String> printedAsRead = List.of();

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

    /** Refuses any option of this group that was given, since it would have no effect. */
    void refuseAnyOf(Object optionGroup, String rival) {
        for (OptionSpec option : CommandSpec.forAnnotatedObject(optionGroup).options()) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option.longestName())) {
                throw new InvalidInputException(option.longestName() + " cannot be given with " + rival);
            }
        }
    }

    /** Prints the reader's notes. Its cautions come back among the notes of results, and are not printed again. */
    ArrivalsPanel read(PanelOptions input) {
        ArrivalsPanel panel = input.read(this::printNote);
        printedAsRead = panel.notes();
        return panel;
    }

    void printNote(ReadingNote note) {
        err().println(JavaHints.removeFrom(note.toString()));
    }

    void printNotes(List<String> notes) {
        notes.stream().filter(note -> !printedAsRead.contains(note)).forEach(note -> err().println("note: " + note));
    }
}
