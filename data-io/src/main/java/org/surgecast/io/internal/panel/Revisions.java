package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.SeriesKey;

/**
 * Joins several downloads. The later one wins where it has the series, and counts for its destination in that period.
 * So files for different origins or years add up, and a revision replaces what it revises, even by nothing.
 */
final class Revisions {
    private record Cell(SeriesKey key, Period period) {}

    /** What a later download speaks for. */
    private static final class Cover {
        private final Map<String, BitSet> months = new HashMap<>();
        private final Map<String, BitSet> years = new HashMap<>();
        private final Set<Cell> unknown = new HashSet<>();

        void add(Entry entry) {
            Period period = entry.period();
            if (entry.isKnown()) {
                (period.isWholeYear() ? years : months)
                        .computeIfAbsent(entry.key().destination(), unused -> new BitSet())
                        .set(period.start(), period.end());
            } else {
                unknown.add(new Cell(entry.key(), period));
            }
        }

        /** A year's total leaves the earlier months, which it does not revise. */
        boolean replaces(Entry earlier) {
            Period period = earlier.period();
            return (covers(months, earlier) || (period.isWholeYear() && covers(years, earlier)))
                    && !unknown.contains(new Cell(earlier.key(), period));
        }

        private static boolean covers(Map<String, BitSet> covered, Entry entry) {
            BitSet own = covered.get(entry.key().destination());
            return own != null
                    && own.nextClearBit(entry.period().start())
                            >= entry.period().end();
        }
    }

    private Revisions() {}

    /** Sorted by series and period. */
    static List<Entry> join(List<Download> downloads, Account account) {
        if (downloads.size() == 1) {
            return downloads.get(0).entries();
        }
        Map<String, String> spellings = new HashMap<>();
        Map<SeriesKey, List<Cover>> covers = new HashMap<>();
        Map<Cell, Entry> joined = new HashMap<>();
        for (int i = downloads.size() - 1; i >= 0; i--) {
            Cover cover = new Cover();
            Map<SeriesKey, SeriesKey> keys = new HashMap<>();
            for (Entry read : downloads.get(i).entries()) {
                SeriesKey key = keys.computeIfAbsent(
                        read.key(),
                        own -> new SeriesKey(spelt(own.destination(), spellings), spelt(own.origin(), spellings)));
                Entry entry = new Entry(key, read.period(), read.count(), read.file(), read.line());
                Cell cell = new Cell(key, entry.period());
                cover.add(entry);
                if (covers.getOrDefault(key, List.of()).stream().noneMatch(later -> later.replaces(entry))) {
                    joined.merge(cell, entry, (later, earlier) -> later.isKnown() ? later : earlier);
                } else if (entry.isKnown()) {
                    Entry later = joined.get(cell);
                    boolean same = later != null && later.count() == entry.count();
                    account.count(
                            Kind.REPEATED,
                            same ? "counts that a later file repeats" : "counts that a later file replaces",
                            same ? "" : key + " in " + entry.period());
                }
            }
            keys.values()
                    .forEach(key -> covers.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(cover));
        }
        return joined.values().stream().sorted(Entry.BY_KEY).toList();
    }

    private static String spelt(String name, Map<String, String> spellings) {
        return spellings.computeIfAbsent(Names.identityOf(name), unused -> name);
    }
}
