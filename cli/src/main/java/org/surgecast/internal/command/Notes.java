package org.surgecast.internal.command;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.JavaHint;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;

/** Prints what a reader or a result has to say beside the numbers, each thing once. */
public final class Notes {
    private final Consumer<String> lines;
    private List<String> printedAsRead = List.of();

    public Notes(Consumer<String> lines) {
        this.lines = lines;
    }

    /** Prints the reader's notes. Its cautions come back among the notes of results, and are not printed again. */
    public ArrivalsPanel read(PanelOptions input, PanelOptions.@Nullable ParquetReader parquet) {
        ArrivalsPanel panel = input.read(parquet, this::print);
        printedAsRead = panel.notes();
        return panel;
    }

    public void print(ReadingNote note) {
        lines.accept(JavaHint.removeFrom(note.toString()));
    }

    public void print(List<String> notes) {
        notes.stream()
                .distinct()
                .filter(note -> !printedAsRead.contains(note))
                .forEach(note -> lines.accept("note: " + note));
    }
}
