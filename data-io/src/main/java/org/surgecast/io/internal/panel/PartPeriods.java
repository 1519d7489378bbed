package org.surgecast.io.internal.panel;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Dates;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.internal.time.Stamp.Mark;
import org.surgecast.io.internal.time.Statements;
import org.surgecast.io.table.ReadingNote.Kind;

/** Finds the years and months that a file's counts cover only in part, by what it says and by where its days stop. */
final class PartPeriods {
    /** A report "as of 30 December" has its year. */
    private static final int DAYS_OF_GRACE = 3;

    private final Account account;
    private final Map<Period, String> everywhere = new HashMap<>();
    private final Map<String, Set<YearMonth>> byDestination = new HashMap<>();
    private final Map<Period, Double> soFar = new TreeMap<>();
    private final Map<Period, Set<String>> behind = new HashMap<>();

    PartPeriods(TidyTable table, List<Fact> facts, Settings settings) {
        account = table.source.account();
        Set<Calendar.Time> times = facts.stream().map(Fact::time).collect(Collectors.toCollection(LinkedHashSet::new));
        NavigableSet<Period> periods =
                times.stream().map(Calendar.Time::period).collect(Collectors.toCollection(TreeSet::new));
        Set<Integer> divided = periods.stream()
                .filter(period -> !period.isWholeYear())
                .map(Period::year)
                .collect(Collectors.toSet());
        if (!settings.partYearsWhole) {
            times.stream()
                    .filter(time -> time.period().isWholeYear()
                            ? !divided.contains(time.period().year())
                            : time.stamps().size() == 1)
                    .forEach(time ->
                            mark(time.period(), time.stamp().mark(), "the file writes it " + Text.quote(time.text)));
            readStatements(table, periods, facts);
            Wraps.partYears(table, periods.first(), periods.last()).forEach(everywhere::put);
        }
        periods.stream()
                .filter(period -> period.year() == table.across.censusYear()
                        && !table.headings()
                                .cells()
                                .get(0)
                                .toLowerCase(Locale.ROOT)
                                .contains("estimate"))
                .forEach(period -> everywhere.put(period, ""));
        readDays(facts);
    }

    /** Whether the destination's counts in the period are not to be taken as its whole. */
    boolean isPart(String destination, Period period) {
        return everywhere.containsKey(period)
                || (period.months() == 1
                        && byDestination.getOrDefault(destination, Set.of()).contains(period.firstMonth()));
    }

    void setAside(String destination, Period period, double count) {
        soFar.merge(period, Double.isNaN(count) ? 0 : count, Double::sum);
        behind.computeIfAbsent(period, unused -> new TreeSet<>()).add(destination);
    }

    void noteCounts() {
        soFar.forEach((period, count) -> {
            String reason = everywhere.get(period);
            if (reason != null && reason.isEmpty()) {
                account.count(
                        Kind.UNKNOWN,
                        "periods that the counts cannot cover, after the file's date or around its census",
                        period.toString());
                return;
            }
            account.note(
                    Kind.CAUTION,
                    period + " is partial"
                            + (reason != null ? "" : " in " + Text.list(behind.getOrDefault(period, Set.of())))
                            + ", and so unknown; it has " + Checks.show(Math.rint(count)) + " so far, and "
                            + Objects.requireNonNullElse(reason, "days are lacking")
                            + (period.isWholeYear() ? " (--part-years-as-whole)" : ""));
        });
    }

    private void mark(Period period, Mark mark, String reason) {
        if (mark == Mark.PARTIAL) {
            everywhere.putIfAbsent(period, reason);
        } else if (mark == Mark.DOUBTFUL) {
            account.note(
                    Kind.CAUTION,
                    period + " may be partial or provisional: " + reason + "; --keep-years can leave it out");
        }
    }

    private void readStatements(TidyTable table, NavigableSet<Period> periods, List<Fact> facts) {
        List<String> texts = Stream.concat(table.source.titles().stream(), table.source.remarks().stream())
                .toList();
        Period last = periods.last();
        for (String text : texts) {
            String reason = "the file says " + Text.quote(text);
            Optional<LocalDate> lastDay = Statements.lastDayIn(text).map(day -> day.plusDays(DAYS_OF_GRACE + 1));
            if (lastDay.isEmpty()) {
                mark(last, last.isWholeYear() ? Statements.markOf(last.year(), text) : Mark.NONE, reason);
                continue;
            }
            int month = 12 * lastDay.get().getYear() + lastDay.get().getMonthValue() - 1;
            // A date before the last counts is of something else, such as a change of method.
            if (facts.stream()
                    .noneMatch(fact ->
                            fact.period().start() > month && fact.count().number() > 0)) {
                Set<Period> counted = facts.stream()
                        .filter(fact ->
                                fact.period().end() > month && fact.count().number() > 0)
                        .map(Fact::period)
                        .collect(Collectors.toSet());
                periods.stream()
                        .filter(period -> period.end() > month && period.isWholeYear() == last.isWholeYear())
                        .forEach(period -> everywhere.putIfAbsent(period, counted.contains(period) ? reason : ""));
            }
        }
    }

    private void readDays(List<Fact> facts) {
        Map<String, NavigableSet<LocalDate>> days = new HashMap<>();
        NavigableSet<LocalDate> all = new TreeSet<>();
        for (Fact fact : facts) {
            LocalDate day = fact.time().day;
            if (day != null
                    && !Double.isNaN(fact.count().number())
                    && days.computeIfAbsent(fact.destination().settled, unused -> new TreeSet<>())
                            .add(day)) {
                all.add(day);
            }
        }
        days.forEach((destination, own) -> {
            Set<YearMonth> months = new TreeSet<>(Dates.cutShort(own));
            months.addAll(Dates.cutShort(all));
            byDestination.put(destination, months);
        });
        if (!all.isEmpty()
                && all.last().getDayOfMonth() < all.last().lengthOfMonth()
                && !Dates.cutShort(all).contains(YearMonth.from(all.last()))) {
            account.note(
                    Kind.CAUTION,
                    YearMonth.from(all.last()) + " is taken as whole, though its last row is of " + all.last()
                            + ", since such gaps between dates are usual here");
        }
    }
}
