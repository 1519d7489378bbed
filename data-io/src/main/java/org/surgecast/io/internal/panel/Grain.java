package org.surgecast.io.internal.panel;

import java.time.Month;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.table.ReadingNote.Kind;

/** Brings all parts of years to one length, and weighs a year's own total against them. */
final class Grain {
    /** Publishers round their cells, so parts seldom add up exactly. */
    private static final double SLACK = 0.02;

    private static final double SLACK_OF_A_PART = 2.5;

    private Grain() {}

    /** The length of the entries' parts of years, or 12 if there are none. */
    static int monthsEach(List<Entry> entries) {
        return entries.stream()
                .mapToInt(entry -> entry.period().months())
                .filter(months -> months < 12)
                .max()
                .orElse(12);
    }

    /** Drops a quarter that its months repeat. If other quarters are left, months are summed to quarters. */
    static List<Entry> evenOut(List<Entry> entries, Month firstMonth, Account account) {
        int longest = monthsEach(entries);
        if (entries.stream().allMatch(entry -> entry.period().months() >= longest)) {
            return entries;
        }
        List<Entry> finest = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            List<Entry> parts = entry.period().isWholeYear() ? List.of() : partsOf(entries, i);
            if (parts.isEmpty()) {
                finest.add(entry);
            } else if (differ(entry.count(), parts) && parts.stream().allMatch(Entry::isKnown)) {
                throw entry.fault("the rows of " + entry.key() + " overlap: " + entry.period()
                        + " is not the sum of its parts; keep one kind of period");
            } else {
                account.count(Kind.SKIPPED, "quarters and half-years whose parts have their own rows", "");
            }
        }
        int months = monthsEach(finest);
        return finest.stream().allMatch(entry -> entry.period().months() >= months)
                ? finest
                : summed(finest, months, firstMonth, account);
    }

    /**
     * Keeps a year's total where it says more than the series' parts. The total of a part year is dropped, since it
     * would pass for the whole.
     */
    static List<Entry> withoutPartTotals(List<Entry> entries, BiPredicate<String, Integer> reportsWholeYear) {
        List<Entry> kept = new ArrayList<>();
        Entry.forEachRun(
                entries,
                (one, other) -> one.key().equals(other.key())
                        && one.period().year() == other.period().year(),
                year -> {
                    Entry total = year.get(0);
                    List<Entry> parts = year.subList(1, year.size());
                    if (!total.period().isWholeYear() || parts.isEmpty()) {
                        kept.addAll(year);
                        return;
                    }
                    boolean whole = reportsWholeYear.test(
                            total.key().destination(), total.period().year());
                    if (total.isKnown() && (whole || (total.count() > sumOf(parts) && differ(total.count(), parts)))) {
                        kept.add(total);
                    }
                    // A pivot leaves a zero blank, and its total shows that.
                    boolean blanksAreZero = whole && total.count() == sumOf(parts);
                    parts.forEach(
                            part -> kept.add(blanksAreZero && !part.isKnown() ? part.with(part.period(), 0) : part));
                });
        return kept;
    }

    /** The entries that lie within one, without the parts of those. */
    private static List<Entry> partsOf(List<Entry> entries, int index) {
        Entry whole = entries.get(index);
        List<Entry> parts = new ArrayList<>();
        int reached = whole.period().start();
        for (int i = index + 1;
                i < entries.size()
                        && entries.get(i).key().equals(whole.key())
                        && entries.get(i).period().start() < whole.period().end();
                i++) {
            if (entries.get(i).period().start() >= reached) {
                parts.add(entries.get(i));
                reached = entries.get(i).period().end();
            }
        }
        return parts;
    }

    private static List<Entry> summed(List<Entry> entries, int months, Month firstMonth, Account account) {
        account.note(
                Kind.SUMMED,
                "shorter periods to those of " + months
                        + " months, which some counts come in; one with a part lacking is unknown");
        Map<String, BitSet> covered = new HashMap<>();
        entries.stream()
                .filter(entry -> !entry.period().isWholeYear())
                .forEach(entry -> covered.computeIfAbsent(entry.key().destination(), unused -> new BitSet())
                        .set(entry.period().start(), entry.period().end()));
        List<Entry> sums = new ArrayList<>();
        Entry.forEachRun(
                entries,
                (one, other) -> one.key().equals(other.key())
                        && !one.period().isWholeYear()
                        && !other.period().isWholeYear()
                        && one.period().start() / months == other.period().start() / months,
                parts -> {
                    Entry first = parts.get(0);
                    Period period = Period.starting(first.period().start() / months * months, months, firstMonth);
                    boolean whole = covered.getOrDefault(first.key().destination(), new BitSet())
                                    .nextClearBit(period.start())
                            >= period.end();
                    sums.add(
                            first.period().isWholeYear()
                                    ? first
                                    : first.with(
                                            period,
                                            whole
                                                    ? parts.stream()
                                                            .mapToDouble(Entry::count)
                                                            .sum()
                                                    : Double.NaN));
                });
        return sums;
    }

    private static boolean differ(double total, List<Entry> parts) {
        return Math.abs(total - sumOf(parts))
                > SLACK * total + SLACK_OF_A_PART * parts.size() * Math.min(1, total / 10);
    }

    private static double sumOf(List<Entry> parts) {
        return parts.stream().filter(Entry::isKnown).mapToDouble(Entry::count).sum();
    }
}
