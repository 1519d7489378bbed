package org.surgecast.io.internal.panel;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.internal.time.Stamps;
import org.surgecast.io.internal.time.Stamps.Unit;

/** Tells the columns of years, quarters, months and days, by their cells as well as their headings. */
final class TimeColumns {
    private static final Pattern MONTH = Pattern.compile("(.* )?(months?|mon|mm|monat|mois|mes|mese)( .*)?");
    private static final Pattern QUARTER = Pattern.compile("(.* )?(quarters?|qtr|q|quartal|trimestre)( .*)?");
    private static final Pattern HALF = Pattern.compile("(.* )?(half|semester)( .*)?");
    private static final Pattern DAY = Pattern.compile("(.* )?(day|dd|tag|jour|dia)( of month)?");
    private static final Pattern OTHER_TIME =
            Pattern.compile(".*\\b(updated?|birth|extract\\w*|publi\\w*|revis\\w*|version|as of)\\b.*");

    /** Such as S1 or H2, which are also sectors and visas. */
    private static final Pattern ALSO_A_CODE = Pattern.compile("[HMST]\\d|[A-Z]{3}");

    private TimeColumns() {}

    static Unit unitOf(Column column) {
        return column.isHeaded(MONTH)
                ? Unit.MONTH
                : column.isHeaded(QUARTER)
                        ? Unit.QUARTER
                        : column.isHeaded(HALF) ? Unit.HALF : column.isHeaded(DAY) ? Unit.DAY : Unit.NONE;
    }

    /** Whether it gives each row its year: by a sure heading, or by cells that can be nothing else. */
    static boolean holdsYears(Column column, boolean headedByATime) {
        int rank = column.rankAs(Role.YEAR);
        if (headedByATime || column.isEmpty() || column.isHeaded(OTHER_TIME)) {
            return false;
        }
        if (rank >= 0 && rank < Role.TIME_WORD) {
            return !holdsTimes(column) || stampsOf(column).stream().anyMatch(Stamp::hasYear);
        }
        return (rank >= 0 || !column.isNumeric())
                && holdsTimes(column)
                && stampsOf(column).stream().allMatch(Stamp::hasYear);
    }

    /** Whether nearly all of its cells are times, leaving totals aside. */
    static boolean holdsTimes(Column column) {
        List<String> labels = column.labels().stream()
                .filter(label -> Areas.levelOf(label) != Level.TOTAL)
                .toList();
        boolean headed = column.rankAs(Role.YEAR) >= 0 || unitOf(column) != Unit.NONE;
        if (labels.isEmpty()
                || (!headed
                        && (column.isNumeric()
                                || (labels.size() < 3 && labels.stream().allMatch(ALSO_A_CODE.asMatchPredicate()))))) {
            return false;
        }
        return 4L * stampsOf(column).size() >= 3L * labels.size() - (unitOf(column) != Unit.NONE ? 2 : 0);
    }

    /** The columns that say more exactly when a row's count is from, given that of its year, if there is one. */
    static List<Column> partsBeside(@Nullable Column years, List<Column> candidates) {
        return candidates.stream()
                .filter(column -> holdsTimes(column) && !column.isHeaded(OTHER_TIME))
                .filter(column -> stampsOf(column).stream().anyMatch(stamp -> !stamp.isWholeYear()))
                .filter(column -> years == null || agree(years, column))
                .toList();
    }

    /** A date of something else, such as a decision, lies in other years. A fiscal year may start in the one before. */
    private static boolean agree(Column years, Column parts) {
        return IntStream.range(0, years.cells().size()).allMatch(row -> {
            Stamp year = Stamps.of(years.cells().get(row));
            Stamp part = Stamps.of(parts.cells().get(row));
            return year == null
                    || part == null
                    || !part.hasYear()
                    || year.form() == Stamp.Form.MONTH_OR_SPAN
                    || part.year() == year.year()
                    || part.year() == year.year() - 1;
        });
    }

    private static List<Stamp> stampsOf(Column column) {
        Unit unit = unitOf(column);
        return column.labels().stream()
                .flatMap(label -> Stream.ofNullable(Stamps.of(label, unit)))
                .filter(Stamp::isPlausible)
                .toList();
    }
}
