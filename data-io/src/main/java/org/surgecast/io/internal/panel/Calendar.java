package org.surgecast.io.internal.panel;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.YearBasis;

/** What a file shows about its years: their basis, and which are missing or partial. */
final class Calendar {
    static final String REMEDY = "; --keep-years can leave it out";

    private static final Pattern FISCAL = Pattern.compile("\\b(fiscal|financial) ?(years?|yr)\\b|\\bfy\\d*\\b");
    private static final Pattern CALENDAR = Pattern.compile("\\bcalendar ?(years?|yr)\\b|\\bcy\\d*\\b");
    private static final Pattern PARTIAL = Pattern.compile("\\b(partial|incomplete|mid ?year|mid \\d{4}|to date|ytd"
            + "|first (half|quarter|\\w+ months)|(through|until|up to|as of|january to) (\\d+ )?"
            + "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov)[a-z]*)\\b");

    private final Table table;
    private final Map<String, Period> periods = new LinkedHashMap<>();
    private final Map<Integer, Set<String>> parts = new TreeMap<>();
    private final BitSet withRows = new BitSet();
    private final BitSet withCounts = new BitSet();

    Calendar(Table table, Layout layout) {
        this.table = table;
        layout.across().forEach((column, period) -> periods.put(table.header().get(column), period));
    }

    /** Null if the cell is no year. */
    @Nullable
    Period periodOf(String cell) {
        return periods.computeIfAbsent(cell, Period::of);
    }

    static InvalidInputException noYear(String cell) {
        return new InvalidInputException(
                "the year must have four digits, as in 2016 or FY 2016, but is " + Text.quote(cell));
    }

    /** Notes a row that is kept, with the month or quarter that it covers, if any. */
    void saw(Fact fact, String part) {
        withRows.set(fact.year());
        if (!Double.isNaN(fact.number())) {
            withCounts.set(fact.year());
        }
        if (!part.equals(Period.WHOLE) && !part.startsWith("d0") && !part.startsWith("d1")) {
            parts.computeIfAbsent(fact.year(), unused -> new HashSet<>()).add(part);
        }
    }

    /** The cells speak first, then the heading of their column, then the titles. */
    YearBasis basis(Layout layout, @Nullable YearBasis stated) {
        Set<YearBasis> inCells = EnumSet.noneOf(YearBasis.class);
        periods.values().stream()
                .filter(period -> withRows.get(period.year()))
                .map(Period::basis)
                .filter(Objects::nonNull)
                .forEach(inCells::add);
        if (inCells.size() > 1) {
            throw new InvalidInputException("it mixes fiscal and calendar years; keep one kind with --keep-years");
        }
        int column = layout.column(Role.YEAR);
        Optional<YearBasis> shown = inCells.stream()
                .findFirst()
                .or(() -> basisIn(
                        column < 0 ? table.header().get(0) : table.header().get(column)))
                .or(() -> basisIn(String.join(" ", table.titles())))
                .or(() -> layout.isCensus() ? Optional.of(YearBasis.JULY_TO_JUNE) : Optional.empty());
        if (shown.isPresent() && shown.get() != (stated == null ? YearBasis.CALENDAR : stated)) {
            String basis = shown.get().name().toLowerCase(Locale.ROOT);
            table.account()
                    .note(
                            stated == null ? Kind.ASSUMED : Kind.CAUTION,
                            (stated == null
                                            ? "the year basis is " + basis + ", as the file shows"
                                            : "the file shows another year basis, " + basis)
                                    + " (--year-basis)");
        }
        return stated != null ? stated : shown.orElse(YearBasis.CALENDAR);
    }

    void noteGaps(boolean absentUnknown) {
        int last = withRows.length() - 1;
        for (int year = withRows.nextSetBit(0); year <= last; year++) {
            if (!withRows.get(year)) {
                table.account()
                        .count(
                                Kind.CAUTION,
                                "years without any row, taken as "
                                        + (absentUnknown ? "unknown" : "zero unless --absent-as-unknown"),
                                String.valueOf(year));
            } else if (!withCounts.get(year)) {
                table.account().count(Kind.CAUTION, "years without any known count", String.valueOf(year));
            }
        }
        notePartial(last);
    }

    /** 2010-11 may be a month or a year across two. It is taken as a month only if others show that. */
    void requireNoSpans() {
        List<String> dashed = periods.keySet().stream()
                .filter(text -> text.matches("\\d{4}-\\d\\d"))
                .toList();
        if (!dashed.isEmpty()
                && dashed.stream()
                        .allMatch(text -> (Integer.parseInt(text.substring(2, 4)) + 1) % 100
                                == Integer.parseInt(text.substring(5)))) {
            throw new InvalidInputException(Text.quote(dashed.get(0))
                    + " may be a month or span two years; write each as the year of its end, such as FY 2016");
        }
    }

    private void notePartial(int last) {
        int full = parts.values().stream().flatMap(Set::stream).anyMatch(part -> part.startsWith("q")) ? 4 : 12;
        int usual = parts.size() == 1
                ? full
                : parts.values().stream().mapToInt(Set::size).max().orElse(0);
        parts.forEach((year, covered) -> {
            if (covered.size() < usual) {
                caution(year + " is partial: it has rows for " + covered.size() + " of " + usual
                        + " months or quarters");
            }
        });
        periods.forEach((text, period) -> {
            if (period.marked() && withRows.get(period.year())) {
                caution(period.year() + " may be partial: the file writes it " + Text.quote(text));
            }
        });
        Stream.concat(table.titles().stream(), table.remarks().stream())
                .filter(text -> text.contains(String.valueOf(last))
                        && PARTIAL.matcher(Text.words(text)).find())
                .findFirst()
                .ifPresent(text -> caution(last + " may be partial: the file says " + Text.quote(text)));
    }

    private void caution(String message) {
        table.account().note(Kind.CAUTION, message + REMEDY);
    }

    private static Optional<YearBasis> basisIn(String text) {
        String words = Text.words(text);
        boolean fiscal = FISCAL.matcher(words).find();
        return fiscal == CALENDAR.matcher(words).find()
                ? Optional.empty()
                : Optional.of(fiscal ? YearBasis.FISCAL : YearBasis.CALENDAR);
    }
}
