package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.SeriesKey;

/** Makes a file's entries of its facts: settles the names, drops the sums among them, and adds up each key. */
final class FactSums {
    private final Input file;
    private final TidyTable table;
    private final FactScan scan;
    private final Settings settings;
    private final Account account;
    private final StatedTotals totals = new StatedTotals();

    FactSums(Input file, TidyTable table, FactScan scan, Settings settings) {
        this.file = file;
        this.table = table;
        this.scan = scan;
        this.settings = settings;
        account = table.source.account();
    }

    List<Entry> entriesOf(List<Fact> facts, UnaryOperator<SeriesKey> naming) {

        resolveNames(facts);
        facts.removeIf(this::isSum);
        if (facts.isEmpty()) {
            throw new InvalidInputException("every row is a total or a region; name those to read with --keep-name");
        }
        MeasureChoice.question(scan.details, facts.stream().map(Fact::details).toList())
                .ifPresent(question -> {
                    throw new InvalidInputException(question);
                });
        noteFlagsAndUnits(facts);
        facts.sort(Fact.BY_KEY);
        KeySums sums = new KeySums(table, scan, settings);
        PartPeriods parts = new PartPeriods(table, facts, settings);
        List<Entry> entries = new ArrayList<>();
        Entry.forEachRun(
                facts,
                (one, other) -> one.destination().settled.equals(other.destination().settled)
                        && one.origin().settled.equals(other.origin().settled),
                series -> {
                    SeriesKey key = naming.apply(series.get(0).key());
                    Entry.forEachRun(series, (one, other) -> one.period().equals(other.period()), rows -> {
                        Fact first = rows.get(0);
                        double count = sums.countOf(rows);
                        totals.read(first, count);
                        boolean part = parts.isPart(first.destination().settled, first.period());
                        if (part) {
                            parts.setAside(first.destination().settled, first.period(), count);
                        }
                        entries.add(new Entry(key, first.period(), part ? Double.NaN : count, file, first.line()));
                    });
                });
        parts.noteCounts();
        totals.noteShortfalls(account);
        return entries;
    }

    private void resolveNames(List<Fact> facts) {
        Set<List<Object>> totalsSeen = new HashSet<>();
        for (Fact fact : facts) {
            double count = scan.counts.valueOf(fact);
            // A yearbook gives its total twice: over the regions, and over the countries.
            boolean again = (fact.destination().level == Level.TOTAL || fact.origin().level == Level.TOTAL)
                    && !totalsSeen.add(List.of(fact.destination(), fact.origin(), fact.time(), fact.details()));
            if (!again && !Double.isNaN(count)) {
                fact.destination().sum += count;
                fact.origin().sum += count;
            }
        }
        scan.destinations.resolve(table.source, settings.keptNames);
        scan.origins.resolve(table.source, settings.keptNames);
        if (facts.stream().allMatch(fact -> scan.details.isRate(fact.details()))) {
            account.note(Kind.CAUTION, "the unit is a rate, not a count: regions are kept, and sums mean nothing");
            scan.destinations.keepRegions();
            scan.origins.keepRegions();
        }
    }

    private boolean isSum(Fact fact) {
        Name name = fact.destination().skipped ? fact.destination() : fact.origin();
        if (name.skipped) {
            account.count(Kind.SKIPPED, "counts of totals and regions, unless --keep-name", name.settled);
            totals.skipped(fact, scan.counts.valueOf(fact));
        }
        return name.skipped;
    }

    private void noteFlagsAndUnits(List<Fact> facts) {
        Set<Details.Labels> labels = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Fact fact : facts) {
            labels.add(fact.details());
            if (!Double.isNaN(fact.count().number())) {
                fact.details().flags().forEach(flags -> Flags.note(flags, fact, account));
            }
            if (!fact.count().flags().isEmpty()) {
                Flags.note(fact.count().flags(), fact, account);
            }
        }
        scan.details.noteUnits(labels, account);
    }
}
