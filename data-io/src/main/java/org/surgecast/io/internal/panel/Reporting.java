package org.surgecast.io.internal.panel;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.table.ReadingNote.Kind;

/** Which periods of one length each destination reported, and its totals in them. */
final class Reporting {
    private final int months;
    private final Month firstMonth;
    private final int start;
    private final int size;
    private final Map<String, double[]> totals = new TreeMap<>();
    private final Map<String, BitSet> unreported = new TreeMap<>();

    /** Takes the entries of this length, and for years the shorter ones too. There are some. */
    Reporting(List<Entry> entries, int months, Month firstMonth) {
        this.months = months;
        this.firstMonth = firstMonth;
        List<Entry> own = entries.stream()
                .filter(entry -> entry.period().months() <= months)
                .toList();
        IntSummaryStatistics starts = own.stream().mapToInt(this::startOf).summaryStatistics();
        start = starts.getMin();
        size = (starts.getMax() - start) / months + 1;
        entries.forEach(entry -> totals.computeIfAbsent(entry.key().destination(), unused -> Gaps.noRows(size)));
        for (Entry entry : own) {
            Gaps.add(
                    Objects.requireNonNull(totals.get(entry.key().destination())),
                    (startOf(entry) - start) / months,
                    entry.count());
        }
    }

    /** Decides which periods without rows are unknown, but for those that are settled otherwise. */
    void judge(boolean timesAcross, BiPredicate<String, Period> isSettled, Account account) {
        BitSet nowhere = Gaps.implausibleEverywhere(totals.values(), 12 / months, timesAcross);
        totals.forEach((destination, own) -> {
            BitSet gaps = Gaps.implausible(own, 12 / months);
            gaps.or(nowhere);
            IntStream.range(0, size)
                    .filter(i -> isSettled.test(destination, period(i)))
                    .forEach(gaps::clear);
            BitSet lacking = (BitSet) gaps.clone();
            lacking.or(onlyUnknown(own));
            unreported.put(destination, lacking);
            BitSet alone = (BitSet) gaps.clone();
            alone.andNot(nowhere);
            runsOf(alone)
                    .forEach(run -> account.count(
                            Kind.CAUTION,
                            "times without rows where a destination is too large for a true zero, taken as"
                                    + " not reported unless --absent-as-zero",
                            destination + " in " + run));
        });
        BitSet shown = new BitSet();
        unreported.values().forEach(shown::or);
        shown.and(nowhere);
        runsOf(shown)
                .forEach(run -> account.count(
                        Kind.CAUTION,
                        (months == 12 ? "years" : "periods")
                                + " without any row, taken as not reported unless --absent-as-zero",
                        run));
        IntStream.range(0, months == 12 ? size : 0)
                .filter(i -> totals.values().stream().noneMatch(own -> own[i] >= 0)
                        && totals.values().stream().anyMatch(own -> Double.isNaN(own[i])))
                .forEach(i -> account.count(
                        Kind.CAUTION, "years without any known count", period(i).toString()));
        IntStream.range(0, months == 12 ? size : 0)
                .filter(i -> !nowhere.get(i) && totals.values().stream().allMatch(own -> own[i] == Gaps.NO_ROWS))
                .forEach(i -> account.count(
                        Kind.CAUTION,
                        "years without any row, taken as zero unless --absent-as-unknown",
                        period(i).toString()));
    }

    void forEachUnreported(BiConsumer<String, Period> action) {
        unreported.forEach((destination, gaps) -> gaps.stream().forEach(i -> action.accept(destination, period(i))));
    }

    /** Whether the destination has any row of this length in the year. */
    boolean hasRows(String destination, int year) {
        double[] own = Objects.requireNonNull(totals.get(destination));
        return periodsOf(year).anyMatch(i -> own[i] != Gaps.NO_ROWS);
    }

    /** Whether a period of this length lies in the year. */
    boolean reaches(int year) {
        return periodsOf(year).findAny().isPresent();
    }

    boolean isWhole(String destination, int year) {
        return reported(destination, year).count() == 12 / months;
    }

    /** One caution for each year that some destinations have only a part of, with its count so far. */
    void notePartYears(BiPredicate<String, Integer> hasOwnTotal, Account account) {
        String unit = months == 1 ? " months" : months == 3 ? " quarters" : " halves";
        for (int year = period(0).year(); year <= period(size - 1).year(); year++) {
            Map<String, String> parts = new LinkedHashMap<>();
            Set<Integer> lengths = new HashSet<>();
            double sum = 0;
            for (Map.Entry<String, double[]> own : totals.entrySet()) {
                double[] known = reported(own.getKey(), year)
                        .mapToDouble(i -> Math.max(0, own.getValue()[i]))
                        .toArray();
                if (known.length > 0 && known.length < 12 / months && !hasOwnTotal.test(own.getKey(), year)) {
                    double soFar = Arrays.stream(known).sum();
                    parts.put(
                            own.getKey(),
                            Text.quote(own.getKey()) + " has " + Checks.show(Math.rint(soFar)) + " in " + known.length);
                    lengths.add(known.length);
                    sum += soFar;
                }
            }
            boolean alike = lengths.size() == 1 && parts.size() == totals.size();
            String each = parts.values().stream().limit(Text.MOST_LISTED).collect(Collectors.joining(", "))
                    + (parts.size() > Text.MOST_LISTED ? " and more" : "");
            if (!parts.isEmpty()) {
                account.note(
                        Kind.CAUTION,
                        year + " is partial"
                                + (parts.size() == totals.size()
                                        ? ""
                                        : " in " + parts.size() + " of " + totals.size() + " destinations")
                                + ", and so unknown as a year: " + Checks.show(Math.rint(sum)) + " so far"
                                + (alike ? ", in " + lengths.iterator().next() : "; " + each) + " of " + 12 / months
                                + unit);
            }
        }
    }

    /** Where a large destination has only unknown rows, as in a part year, its other series are not zero either. */
    private BitSet onlyUnknown(double[] own) {
        BitSet gaps = Gaps.implausible(
                Arrays.stream(own)
                        .map(total -> Double.isNaN(total) ? Gaps.NO_ROWS : total)
                        .toArray(),
                12 / months);
        IntStream.range(0, size).filter(i -> !Double.isNaN(own[i])).forEach(gaps::clear);
        return gaps;
    }

    private IntStream reported(String destination, int year) {
        double[] own = Objects.requireNonNull(totals.get(destination));
        BitSet gaps = unreported.getOrDefault(destination, new BitSet());
        return periodsOf(year).filter(i -> !Double.isNaN(own[i]) && !gaps.get(i));
    }

    private IntStream periodsOf(int year) {
        int first = (Period.ofYear(year, firstMonth).start() - start) / months;
        return IntStream.range(Math.max(0, first), Math.min(size, first + 12 / months));
    }

    private List<String> runsOf(BitSet periods) {
        List<String> runs = new ArrayList<>();
        for (int from = periods.nextSetBit(0); from >= 0; from = periods.nextSetBit(periods.nextClearBit(from))) {
            int last = periods.nextClearBit(from) - 1;
            runs.add(period(from) + (last > from ? (last > from + 1 ? " to " : " and ") + period(last) : ""));
        }
        return runs;
    }

    private Period period(int index) {
        return Period.starting(start + index * months, months, firstMonth);
    }

    private int startOf(Entry entry) {
        return months == 12
                ? Period.ofYear(entry.period().year(), firstMonth).start()
                : entry.period().start();
    }
}
