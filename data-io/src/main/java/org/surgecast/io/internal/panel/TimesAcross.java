package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.panel.Across.Spread;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.internal.time.Stamps;
import org.surgecast.io.internal.time.Statements;
import org.surgecast.io.table.ReadingNote.Kind;

/** Joins the rows of a header that has times across: years over months, years over sexes, or one row of either. */
final class TimesAcross {
    private static final Pattern NEARLY_A_YEAR =
            Pattern.compile("(?i)([fc]y ?)?(19|20)\\d\\d(?! ?(-|\\u2013|to) ?\\d).*");
    private static final Pattern TOTAL_OF = Pattern.compile("(?i)(?:total )?(.+?)(?: ?-? (?:sub ?)?total)?");
    private static final Pattern YEAR_IN_TITLE = Pattern.compile("\\b((?:fiscal year|fy) ?)?(?:19|20)\\d\\d\\b");
    private static final Pattern FLAGS = Pattern.compile("(?i)flags?|(foot)?notes?|status");

    private final Table table;
    private final int first;
    private final List<List<String>> levels = new ArrayList<>();

    private TimesAcross(Table table, int first) {
        this.table = table;
        this.first = first;
    }

    /** Empty if the table has its times down a column. */
    static Optional<Across> find(Table table, Settings settings) {
        List<String> header = table.header();
        YearPrefixes times = new YearPrefixes(header);
        NavigableMap<Integer, Stamp> plain = times.with("");
        String count = settings.columns.get(Role.COUNT);
        String prefix = count != null && times.isPrefix(count, header) ? count : settings.yearPrefix;
        if (prefix != null) {
            if (times.with(prefix).isEmpty()) {
                throw new InvalidInputException("no column is headed " + Text.quote(prefix)
                        + " and a year; the prefixes of years are " + times.list());
            }
            return Optional.of(chosen(table, times, times.with(prefix)));
        }
        boolean yearsDown = settings.columns.containsKey(Role.YEAR)
                || Wraps.isHeader(header)
                || Column.allOf(header, table.tags(), table.sample()).stream()
                        .anyMatch(column -> TimeColumns.holdsYears(column, plain.containsKey(column.index())));
        boolean onlyParts = plain.size() > 1 && plain.values().stream().noneMatch(Stamp::hasYear);
        if (yearsDown
                && (!onlyParts || count != null)
                && (plain.size() < 2 || settings.columns.containsKey(Role.YEAR))) {
            return Optional.empty();
        }
        if (count != null) {
            int column = table.column(count);
            return Optional.of(chosen(table, times, times.all().subMap(column, true, column, true)))
                    .filter(Across::hasTimes);
        }
        if (onlyParts || plain.values().stream().anyMatch(Stamp::hasYear)) {
            return Optional.of(new TimesAcross(table, plain.firstKey()).join(times, onlyParts && !yearsDown));
        }
        if (times.repeated().size() > 1) {
            throw new InvalidInputException(
                    "there are years across for more than one measure; choose with --year-prefix among "
                            + times.list());
        }
        return times.repeated().stream().findFirst().map(only -> chosen(table, times, times.with(only)));
    }

    private static Across chosen(Table table, YearPrefixes times, Map<Integer, Stamp> stamps) {
        List<Spread> columns = new ArrayList<>();
        stamps.forEach(
                (column, stamp) -> columns.add(new Spread(column, table.header().get(column), List.of(stamp), "", -1)));
        return new Across(
                table.header(),
                distinct(columns),
                false,
                times.censusYear(),
                times.all().keySet());
    }

    private Across join(YearPrefixes times, boolean needsYear) {
        List<String> top = table.header();
        levels.add(top);
        levels.addAll(table.takeLowerHeaders(row -> HeaderRows.continuesTimes(top, first, row)));
        List<String> header = keyHeadings();
        Collection<Stamp> stamps = times.with("").values();
        if (needsYear || (levels.size() == 1 && Set.copyOf(stamps).size() < stamps.size())) {
            rowAbove(needsYear).ifPresent(row -> levels.add(0, row));
        }
        List<Spread> columns = new ArrayList<>();
        Set<Integer> unread = new HashSet<>(times.all().keySet());
        String[] labels = new String[levels.size()];
        Arrays.fill(labels, "");
        for (int column = Math.max(0, first - (needsYear ? 1 : 0)); column < header.size(); column++) {
            Spread spread = moveTo(column, labels) && column >= first ? spreadOf(column, labels) : null;
            if (spread != null && !FLAGS.matcher(spread.subheading()).matches()) {
                columns.add(spread);
            } else if (column > first
                    && (header.get(column).isEmpty() || spread != null)
                    && holdsFlags(column, columns)) {
                Spread counts = columns.remove(columns.size() - 1);
                columns.add(
                        new Spread(counts.column(), counts.heading(), counts.stamps(), counts.subheading(), column));
                unread.add(column);
            } else if (column >= first && levels.size() > 1 && !labels[0].isEmpty()) {
                unread.add(column);
            }
        }
        return new Across(header, distinct(withYear(withoutDerived(columns), needsYear)), false, 0, unread);
    }

    /** The lowest heading of each key, since the rows above it name what runs across. */
    private List<String> keyHeadings() {
        List<String> header = new ArrayList<>(table.header());
        for (List<String> row : levels) {
            for (int column = 0; column < first; column++) {
                String cell = HeaderRows.cell(row, column);
                if (!cell.isEmpty()
                        && (header.get(column).isEmpty() || Role.YEAR.rankOfHeading(header.get(column)) >= 0)) {
                    header.set(column, cell);
                }
            }
        }
        return header;
    }

    private Optional<List<String>> rowAbove(boolean ofYears) {
        List<List<String>> above = table.rowsAbove();
        return above.stream()
                .skip(Math.max(0, above.size() - 1))
                .filter(row ->
                        row.stream().skip(first).anyMatch(cell -> ofYears ? Stamps.of(cell) != null : !cell.isEmpty()))
                .findFirst();
    }

    /** A blank heading repeats the one to its left, as a merged cell does, if there is a heading below it. */
    private boolean moveTo(int column, String[] labels) {
        int highest = 0;
        while (highest < levels.size()
                && HeaderRows.cell(levels.get(highest), column).isEmpty()) {
            highest++;
        }
        for (int level = highest; level < levels.size(); level++) {
            labels[level] = HeaderRows.cell(levels.get(level), column);
        }
        return highest < levels.size();
    }

    private @Nullable Spread spreadOf(int column, String[] labels) {
        List<Stamp> stamps = new ArrayList<>();
        List<String> others = new ArrayList<>();
        boolean total = false;
        for (int level = 0; level < labels.length; level++) {
            String label = labels[level];
            Stamp stamp =
                    Stamps.of(label, level == 0 ? Stamps.Unit.NONE : HeaderRows.numberedUnit(levels.get(level), first));
            Matcher totalOf = TOTAL_OF.matcher(label);
            if (stamp == null && totalOf.matches()) {
                stamp = Stamps.of(totalOf.group(1));
                total |= stamp != null;
            }
            if (stamp != null && stamp.isPlausible()) {
                stamps.add(stamp);
            } else if (level == 0 && NEARLY_A_YEAR.matcher(label).matches() && !Measures.isDerived(label)) {
                throw new InvalidInputException(table.at(column) + "the heading " + Text.quote(label)
                        + " stands among years but is not one; write it as a year, or remove the column");
            } else if (!label.isEmpty()) {
                others.add(label);
            }
        }
        // "Total 2015" beside plain years is another measure, and a quarter's total beside months says nothing new.
        boolean repeatsOthers = total
                && levels.size() == 1
                && table.header().stream().map(Stamps::of).noneMatch(one -> one != null && !one.isWholeYear());
        if (stamps.isEmpty() || repeatsOthers) {
            return null;
        }
        String heading = String.join(
                " ", Arrays.stream(labels).filter(label -> !label.isEmpty()).toList());
        return new Spread(column, heading, stamps, String.join(" ", others), -1);
    }

    private boolean holdsFlags(int column, List<Spread> columns) {
        return !columns.isEmpty()
                && columns.get(columns.size() - 1).column() == column - 1
                && table.sample().stream().noneMatch(row -> Numbers.isNumber(row.get(column)));
    }

    /** Leaves out shares and changes, and a total over all years that stands under the last one. */
    private List<Spread> withoutDerived(List<Spread> columns) {
        List<Spread> kept = new ArrayList<>();
        long years = columns.stream().map(one -> one.stamps().get(0)).distinct().count();
        for (Spread spread : columns) {
            String label = spread.subheading();
            boolean overAllYears = years > 1
                    && Areas.levelOf(label) == Level.TOTAL
                    && spread.column() == columns.get(columns.size() - 1).column()
                    && columns.stream()
                                    .filter(one -> one.subheading().equals(label))
                                    .count()
                            == 1;
            if (overAllYears || Measures.isDerived(label)) {
                table.account().count(Kind.SKIPPED, "columns of totals, shares and changes", label);
            } else if (Areas.levelOf(label) == Level.TOTAL
                    && columns.stream()
                            .allMatch(one -> one.subheading().isEmpty()
                                    || one.subheading().equals(label))) {
                kept.add(new Spread(spread.column(), spread.heading(), spread.stamps(), "", spread.flags()));
            } else {
                kept.add(spread);
            }
        }
        return kept;
    }

    /** Months across may have their one year in a title, or in a row of its own. */
    private List<Spread> withYear(List<Spread> columns, boolean needsYear) {
        if (!needsYear || columns.stream().allMatch(one -> one.stamps().stream().anyMatch(Stamp::hasYear))) {
            return columns;
        }
        List<String> texts = new ArrayList<>(table.titles());
        table.forEachFirstRow(cells -> texts.add(String.join("", cells)), cells -> {});
        List<Stamp> alone = texts.stream()
                .flatMap(text -> Stream.ofNullable(Stamps.of(text)))
                .filter(Stamp::isWholeYear)
                .distinct()
                .toList();
        List<Stamp> years = !alone.isEmpty()
                ? alone
                : table.titles().stream()
                        .filter(title -> Statements.lastDayIn(title).isEmpty())
                        .flatMap(title ->
                                YEAR_IN_TITLE.matcher(Text.words(title)).results())
                        .flatMap(found -> Stream.ofNullable(Stamps.of(found.group())))
                        .distinct()
                        .toList();
        if (years.size() != 1) {
            throw new InvalidInputException(
                    "months or quarters run across, but no column, heading or title gives them one year; add"
                            + " a column of years, or name it with --year-column");
        }
        table.account().note(Kind.ASSUMED, "the year is " + years.get(0).year() + ", as the table's title says");
        return columns.stream()
                .map(one -> new Spread(
                        one.column(),
                        one.heading(),
                        Stream.concat(years.stream(), one.stamps().stream()).toList(),
                        one.subheading(),
                        one.flags()))
                .toList();
    }

    private static List<Spread> distinct(List<Spread> columns) {
        Set<List<Object>> seen = new HashSet<>();
        for (Spread spread : columns) {
            if (!seen.add(List.of(spread.stamps(), spread.subheading()))) {
                throw new InvalidInputException("more than one column is headed " + Text.quote(spread.heading()));
            }
        }
        return columns;
    }
}
