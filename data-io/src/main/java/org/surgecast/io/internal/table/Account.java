package org.surgecast.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.ReadingNote.Kind;

/** Gathers what a reader did, one line for each sort of thing however often it happened. */
public final class Account {
    private final Set<ReadingNote> notes = new LinkedHashSet<>();
    private final Map<ReadingNote, Tally> tallies = new LinkedHashMap<>();
    private final JavaHints hints;

    public Account(JavaHints hints) {
        this.hints = hints;
    }

    public void note(Kind kind, String message) {
        notes.add(ReadingNote.of(kind, message));
    }

    /** Counts one more of something. The line will read {@code what (count): "example", "example"}. */
    public void count(Kind kind, String what, String example) {
        count(kind, what, example.isEmpty() ? List.of() : List.of(example));
    }

    public void count(Kind kind, String what, List<String> examples) {
        Tally tally = tallies.computeIfAbsent(ReadingNote.of(kind, what), unused -> new Tally());
        tally.count++;
        if (tally.examples.size() <= Text.MOST_LISTED) {
            tally.examples.addAll(examples);
        }
    }

    public List<ReadingNote> notes() {
        List<ReadingNote> all = new ArrayList<>(notes);
        tallies.forEach((note, tally) -> all.add(ReadingNote.of(
                note.kind(),
                note.message() + " (" + tally.count + ")"
                        + (tally.examples.isEmpty() ? "" : ": " + Text.list(tally.examples)))));
        return all.stream()
                .sorted(Comparator.comparing(ReadingNote::kind))
                .map(note -> ReadingNote.of(note.kind(), hints.addTo(note.message())))
                .toList();
    }

    private static final class Tally {
        private final Set<String> examples = new LinkedHashSet<>();
        private long count;
    }
}
