package org.surgecast.io.internal.panel;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Dates;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.internal.time.Stamp.Form;
import org.surgecast.io.internal.time.Stamps;
import org.surgecast.io.internal.time.Statements;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.YearBasis;

/** Gathers the times of a file's counts. After the last row, it settles which period each stands for. */
final class Calendar {
    /** One way in which the file writes a time. */
    static final class Time {
        final String text;
        private List<Stamp> stamps;
        private final int line;
        private @Nullable Period period;

        /** Set if it is one day of a month, and no more. */
        @Nullable
        LocalDate day;

        private Time(String text, List<Stamp> stamps, int line) {
            this.text = text;
            this.stamps = stamps;
            this.line = line;
        }

        Period period() {
            return Objects.requireNonNull(period);
        }

        List<Stamp> stamps() {
            return stamps;
        }

        /** The year, if the text alone settles that it is a whole one, and else 0. */
        int plainYear() {
            return stamps.size() == 1 && stamps.get(0).isWholeYear()
                    ? stamps.get(0).year()
                    : 0;
        }

        Stamp stamp() {
            return stamps.stream().reduce(Stamp.ANY_TIME, Stamp::and);
        }

        /** Whether the part of the year came with a calendar year of its own. */
        private boolean isDated() {
            return stamps.stream()
                    .anyMatch(one ->
                            one.hasYear() && !one.isWholeYear() && one.form() != Form.APART && one.form() != Form.SPAN);
        }

        private RowException fault(String message) {
            return new RowException(line, Text.quote(text) + " " + message);
        }
    }

    private static final List<Month> USUAL_STARTS = List.of(Month.JANUARY, Month.OCTOBER, Month.APRIL, Month.JULY);

    private final TidyTable table;
    private final Settings settings;
    private final List<Column> columns;
    private final Map<String, Time> times = new LinkedHashMap<>();
    private final Map<String, Boolean> timeCells = new HashMap<>();
    private YearBasis basis = YearBasis.CALENDAR;
    private Month firstMonth = Month.JANUARY;

    Calendar(TidyTable table, Layout layout, Settings settings) {
        this.table = table;
        this.settings = settings;
        columns = layout.times();
    }

    boolean isTime(String cell) {
        return timeCells.computeIfAbsent(cell, text -> Stamps.of(text) != null);
    }

    /** The time of the current row. */
    Time timeOf(List<String> cells) {
        String text = table.across.hasTimes() ? cells.get(table.headings().index()) : "";
        for (Column column : columns) {
            text = text.isEmpty() ? cells.get(column.index()) : text + " " + cells.get(column.index());
        }
        Time time = times.get(text);
        if (time == null) {
            List<Stamp> stamps = new ArrayList<>(table.stamps());
            columns.forEach(column -> stamps.add(stampIn(cells.get(column.index()), column)));
            time = new Time(text, stamps, table.line());
            if (!time.stamp().hasYear()) {
                throw noYear(text, columns.isEmpty() ? table.headings() : columns.get(0));
            }
            times.put(text, time);
        }
        return time;
    }

    /** Gives each time its period. */
    void settle() {
        settleSpans();
        settleDates();
        Optional<YearBasis> shown = shownBasis();
        basis = settings.yearBasis != null ? settings.yearBasis : shown.orElse(YearBasis.CALENDAR);
        firstMonth = settings.firstMonthOfYear != null ? settings.firstMonthOfYear : findFirstMonth();
        if (basis == YearBasis.CALENDAR && firstMonth != Month.JANUARY) {
            basis = firstMonth == Month.JULY ? YearBasis.JULY_TO_JUNE : YearBasis.FISCAL;
        }
        boolean fiscalFile = shown.orElse(YearBasis.CALENDAR) != YearBasis.CALENDAR;
        times.values().forEach(time -> place(time, fiscalFile));
        widenDates();
    }

    YearBasis basis() {
        return basis;
    }

    Month firstMonth() {
        return firstMonth;
    }

    private Stamp stampIn(String cell, Column column) {
        Stamp stamp = Stamps.of(cell, TimeColumns.unitOf(column));
        if (stamp != null) {
            return stamp;
        }
        if (column.index() == columns.get(0).index() && table.stamps().stream().noneMatch(Stamp::hasYear)) {
            throw noYear(cell, column);
        }
        if (!cell.isEmpty() && Areas.levelOf(cell) != Areas.Level.TOTAL) {
            throw table.faultAt(
                    column.index(),
                    Text.quote(cell) + " is no part of a year; correct it, leave it out with --where "
                            + Text.quote(column.heading() + "!=" + cell) + ", or read whole years with --sum-over "
                            + Text.quote(column.heading()));
        }
        return Stamp.ANY_TIME;
    }

    private RowException noYear(String cell, Column column) {
        return table.faultAt(
                column.index(),
                "the year must have four digits, as in 2016, FY 2016 or 2016-03, but is " + Text.quote(cell));
    }

    /** 2010-11 may be a month or a year across two. The other cells must show which. */
    private void settleSpans() {
        boolean spans = firstWith(Form.SPAN).isPresent()
                || (firstWith(Form.TOGETHER).isEmpty()
                        && times.values().stream().anyMatch(time -> time.stamps.size() > 1));
        firstWith(Form.MONTH_OR_SPAN).ifPresent(time -> {
            if (spans
                    || (firstWith(Form.TOGETHER).isEmpty()
                            && settings.yearBasis != null
                            && settings.yearBasis != YearBasis.CALENDAR)) {
                change(Form.MONTH_OR_SPAN, Stamp::asSpan);
            } else if (firstWith(Form.TOGETHER).isEmpty() && settings.yearBasis == null) {
                throw time.fault("may be a month or span two years; give --year-basis calendar for months, or"
                        + " --year-basis fiscal");
            }
        });
        firstWith(Form.SPAN)
                .ifPresent(time -> assume("a year such as " + Text.quote(time.text) + " is named for its end"));
    }

    /** 01/02/2020 is read as the other cells are. The first of each month, over several years, settles it too. */
    private void settleDates() {
        Optional<Time> dayFirst = firstWith(Form.DAY_FIRST);
        Optional<Time> monthFirst = firstWith(Form.MONTH_FIRST);
        if (dayFirst.isPresent() && monthFirst.isPresent()) {
            throw monthFirst
                    .get()
                    .fault("has its month first, but " + Text.quote(dayFirst.get().text)
                            + " its day; write them alike");
        }
        firstWith(Form.EITHER_FIRST).ifPresent(time -> {
            List<Stamp> all = times.values().stream().map(Time::stamp).toList();
            boolean years = all.stream().map(Stamp::year).distinct().count() > 1 && all.size() > 12;
            Boolean swap = settings.dayFirst;
            if (dayFirst.isPresent() || monthFirst.isPresent()) {
                swap = dayFirst.isPresent();
            } else if (swap == null
                    && years
                    && (all.stream().allMatch(one -> one.index() == 1)
                            || all.stream().allMatch(one -> one.day() == 1))) {
                swap = all.stream().allMatch(one -> one.index() == 1);
            }
            if (swap == null) {
                throw time.fault(
                        "may have its day or its month first; give --date-order day-first or --date-order month-first");
            }
            if (swap) {
                change(Form.EITHER_FIRST, Stamp::withDayFirst);
            }
        });
    }

    /** The cells speak first, then the heading of their column, then the titles. */
    private Optional<YearBasis> shownBasis() {
        Set<YearBasis> inCells = times.values().stream()
                .map(Time::stamp)
                .filter(stamp -> settings.keeps(stamp.year()))
                .flatMap(stamp -> Stream.ofNullable(stamp.basis()))
                .collect(Collectors.toSet());
        if (inCells.size() > 1) {
            throw new InvalidInputException("it mixes fiscal and calendar years; keep one kind with --keep-years");
        }
        Optional<YearBasis> shown = inCells.stream()
                .findFirst()
                .or(() -> Statements.basisIn(
                        columns.isEmpty()
                                ? table.source.header().get(0)
                                : columns.get(0).heading()))
                .or(() -> Statements.basisIn(String.join(" ", table.source.titles())))
                .or(() -> table.across.censusYear() > 0 ? Optional.of(YearBasis.JULY_TO_JUNE) : Optional.empty());
        YearBasis stated = settings.yearBasis;
        if (shown.isPresent() && shown.get() != (stated == null ? YearBasis.CALENDAR : stated)) {
            String name = shown.get().name().toLowerCase(Locale.ROOT);
            table.source
                    .account()
                    .note(
                            stated == null ? Kind.ASSUMED : Kind.CAUTION,
                            (stated == null
                                            ? "the year basis is " + name + ", as the file shows"
                                            : "the file shows another year basis, " + name)
                                    + " (--year-basis)");
        }
        return shown;
    }

    /** Dates beside their years show it, and so does the order of a year's months. October is the US government's. */
    private Month findFirstMonth() {
        Month usual = switch (basis) {
            case CALENDAR -> Month.JANUARY;
            case FISCAL -> Month.OCTOBER;
            case JULY_TO_JUNE -> Month.JULY;
        };
        List<Time> parts = times.values().stream()
                .filter(time -> !time.stamp().isWholeYear())
                .toList();
        List<Time> dated = parts.stream()
                .filter(time -> time.isDated()
                        && time.stamp().months() == 1
                        && time.stamps.get(0).isWholeYear())
                .toList();
        Optional<Month> shown = dated.isEmpty()
                ? firstInOrder(parts)
                : Stream.concat(Stream.of(usual), USUAL_STARTS.stream())
                        .filter(start -> dated.stream()
                                .allMatch(time -> Period.starting(
                                                        12 * time.stamp().year()
                                                                + time.stamp().index()
                                                                - 1,
                                                        1,
                                                        start)
                                                .year()
                                        == time.stamps.get(0).year()))
                        .findFirst();
        boolean abroad = firstWith(Form.SPAN).isPresent()
                || columns.stream().anyMatch(column -> column.words().contains("financial"));
        if (shown.isEmpty() && basis == YearBasis.FISCAL && abroad && !parts.isEmpty()) {
            throw parts.get(0)
                    .fault("lies in a fiscal year whose start the file does not show; give --first-month,"
                            + " as in --first-month 4 for April");
        }
        Month first = shown.filter(start -> start != Month.JANUARY).orElse(usual);
        if (!parts.isEmpty() && first != Month.JANUARY) {
            assume("a year starts in " + first.getDisplayName(TextStyle.FULL, Locale.US)
                    + " and is named for its end (--first-month)");
        }
        return first;
    }

    private Optional<Month> firstInOrder(List<Time> parts) {
        List<Stamp> first = parts.stream()
                .filter(time -> !time.isDated())
                .map(Time::stamp)
                .filter(stamp -> stamp.months() == 1)
                .limit(12)
                .toList();
        boolean inOrder = basis != YearBasis.CALENDAR
                && first.size() == 12
                && IntStream.range(1, 12)
                        .allMatch(i -> first.get(i).year() == first.get(0).year()
                                && first.get(i).index() == first.get(i - 1).index() % 12 + 1);
        return inOrder
                ? Optional.of(Month.of(first.get(0).index())).filter(start -> start != Month.JANUARY)
                : Optional.empty();
    }

    private void place(Time time, boolean fiscalFile) {
        Stamp stamp = time.stamp();
        Period year = Period.ofYear(stamp.year(), firstMonth);
        int offset = (stamp.index() - 1) * stamp.months();
        if (stamp.months() == 12) {
            time.period = year;
            return;
        }
        boolean numbered = stamp.months() > 1 && stamp.form() != Form.BY_MONTHS;
        int start = numbered && (fiscalFile || !time.isDated())
                ? year.start() + offset
                : time.isDated() ? 12 * stamp.year() + offset : year.start() + Math.floorMod(offset - year.start(), 12);
        if (year.start() % stamp.months() != 0) {
            throw time.fault("does not fit a year that starts in the month " + firstMonth.getValue());
        }
        time.period = Period.starting(start, stamp.months(), firstMonth);
        if (stamp.day() > 0) {
            if (stamp.months() > 1 || !time.period.firstMonth().isValidDay(stamp.day())) {
                throw time.fault("is no date");
            }
            time.day = time.period.firstMonth().atDay(stamp.day());
        }
    }

    private void widenDates() {
        List<Time> dated =
                times.values().stream().filter(time -> time.day != null).toList();
        Set<LocalDate> days =
                dated.stream().flatMap(time -> Stream.ofNullable(time.day)).collect(Collectors.toSet());
        boolean oneYear =
                days.size() == 1 && columns.size() == 1 && columns.get(0).rankAs(Role.YEAR) == 0;
        int months = days.isEmpty() ? 0 : oneYear ? 12 : Dates.monthsEach(days);
        if (months == 0 || (months < 12 && (firstMonth.getValue() - 1) % months != 0)) {
            return;
        }
        for (Time time : dated) {
            Period month = time.period();
            time.period = months == 12
                    ? Period.ofYear(month.year(), firstMonth)
                    : Period.starting(month.start() / months * months, months, firstMonth);
            time.day = null;
        }
        if (months > 1) {
            assume("each date stands for its " + (months == 12 ? "year" : months == 6 ? "half-year" : "quarter")
                    + ", since that has no other");
        }
    }

    private Optional<Time> firstWith(Form form) {
        return times.values().stream()
                .filter(time -> time.stamps.stream().anyMatch(stamp -> stamp.form() == form))
                .findFirst();
    }

    private void change(Form form, UnaryOperator<Stamp> change) {
        times.values()
                .forEach(time -> time.stamps = time.stamps.stream()
                        .map(stamp -> stamp.form() == form ? change.apply(stamp) : stamp)
                        .toList());
    }

    private void assume(String message) {
        table.source.account().note(Kind.ASSUMED, message);
    }
}
