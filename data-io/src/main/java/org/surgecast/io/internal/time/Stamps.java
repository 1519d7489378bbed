package org.surgecast.io.internal.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Stamp.Form;
import org.surgecast.io.internal.time.Stamp.Mark;
import org.surgecast.panel.YearBasis;

/** Reads years, halves, quarters, months, weeks and days in their usual spellings. */
public final class Stamps {
    /** What a heading says that the bare numbers below it are. */
    public enum Unit {
        NONE,
        HALF,
        QUARTER,
        MONTH,
        DAY,
        PERIOD
    }

    private static final String GAP = "[ _./,:'-]{0,3}";
    private static final String FULL_YEAR = "([12]\\d{3})";
    private static final String ANY_YEAR = "([12]\\d{3}|\\d\\d)";
    private static final String NAME = "(\\p{L}{3,10})";
    private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th)?";
    private static final String SHARE = "(q|qtr|quarter|quartal|t|trim|trimestre|h|half|s|semester)";
    private static final String TO = " ?(?:[-\\u2013]|to) ?";
    private static final int LONGEST = 60;

    private static final Pattern YEAR =
            Pattern.compile("(?:(fy|fiscal year|financial year|cy|calendar year)|year|yr|[xy])?[ _'-]?"
                    + "([1-9]\\d{3}|\\d,\\d{3}|(?<=[fc]y[ _'-]?)\\d\\d)(?:[.,]0++)?(?: ?\\(?(fy|cy)\\)?)?");
    private static final Pattern MARKED = Pattern.compile("(.*?[\\d\\p{L}])(?:"
            + "( \\[yr\\d{4}\\w*]|[\\u00B9\\u00B2\\u00B3\\u2074-\\u2079]++|(?<=\\d)["
            + " t]\\d\\d?:\\d\\d[\\d:.]*+ ?(?:z|utc|[ap]m|[+-][\\d:]++)?)"
            + "|( ?\\*++|(?<=\\d) ?\\(?[per]\\)?| ?\\(?(?:provisional|preliminary)\\)?)"
            + "|(?<=\\d)( ?[(,-]? ?(?:[fc]?ytd|year to|partial|so far|mid|to |thr|until|up to|as of|"
            + "jan|oct|q1 ?-).*+))");
    private static final Pattern ALL_YEAR =
            Pattern.compile("\\W*(jan\\w*" + TO + "dec|oct\\w*" + TO + "sep|q1" + TO + "q4).*");

    private static final List<Spelling> SPELLINGS = List.of(
            spelling(
                    FULL_YEAR + "([-/.])(\\d\\d?)\\2(\\d\\d?)",
                    m -> date(year(m, 1), number(m, 3), number(m, 4), Form.TOGETHER)),
            spelling(
                    "((?:19|20)\\d\\d)m?(\\d\\d)d?(\\d\\d)",
                    m -> date(year(m, 1), number(m, 2), number(m, 3), Form.TOGETHER)),
            spelling("(\\d\\d?)([-/.])(\\d\\d?)\\2" + ANY_YEAR, Stamps::numericDate),
            spelling(
                    DAY + GAP + NAME + GAP + ANY_YEAR, m -> date(year(m, 3), month(m, 2), number(m, 1), Form.TOGETHER)),
            spelling(
                    NAME + "\\.? " + DAY + ",? " + FULL_YEAR,
                    m -> date(year(m, 3), month(m, 1), number(m, 2), Form.TOGETHER)),
            spelling(FULL_YEAR + GAP + "w(\\d\\d?)", Stamps::week),
            spelling("(?:fy ?)?" + FULL_YEAR + "(?:/|" + TO + ")(\\d\\d|\\d{4})", Stamps::span),
            spelling(
                    "[xy]?" + FULL_YEAR + "(?:" + GAP + "m|[ _/-]|\\.(?=\\d\\d))(\\d\\d?)",
                    m -> part(year(m, 1), 1, number(m, 2))),
            spelling("((?:19|20)\\d\\d)(\\d\\d)", m -> part(year(m, 1), 1, number(m, 2))),
            spelling("m?(\\d\\d?)[ ./-]" + FULL_YEAR, m -> part(year(m, 2), 1, number(m, 1))),
            spelling(NAME + GAP + ANY_YEAR, m -> part(year(m, 2), 1, month(m, 1))),
            spelling(FULL_YEAR + GAP + NAME + "\\.?", m -> part(year(m, 1), 1, month(m, 2))),
            spelling(
                    "(.*?\\d\\d)(?!\\d)" + GAP + "((?:" + SHARE + "|[1-4][qh]|\\p{L}{3,10}" + TO + ").*)",
                    m -> join(m.group(1), m.group(2))),
            spelling(
                    "(.+?)" + GAP + "((?:[fc]y ?)?" + ANY_YEAR + ")",
                    m -> join(m.group(2).length() == 2 ? "20" + m.group(2) : m.group(2), m.group(1))),
            spelling("(fy ?\\d{2,4})" + GAP + NAME, m -> join(m.group(1), m.group(2))),
            spelling("(?:year end(?:ing|ed)|ye) " + NAME + " " + FULL_YEAR, Stamps::yearEnding));

    private static final List<Spelling> PARTS = List.of(
            spelling("(?:\\d\\d?[ ._-]++)?" + NAME + "\\.?", m -> part(0, 1, month(m, 1))),
            spelling("(?:m|month ?)(\\d\\d?)", m -> part(0, 1, number(m, 1))),
            spelling(SHARE + "\\.? ?([1-4])(?: ?[(:].*)?", m -> part(0, lengthOf(m.group(1)), number(m, 2))),
            spelling("([1-4])(?:st|nd|rd|th|\\.)? ?" + SHARE, m -> part(0, lengthOf(m.group(2)), number(m, 1))),
            spelling(NAME + TO + NAME, Stamps::range));

    private record Spelling(Pattern pattern, Function<Matcher, @Nullable Stamp> reading) {}

    private Stamps() {}

    /** Null if the text is no time. */
    public static @Nullable Stamp of(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        String folded = Text.fold(text);
        Stamp plain = unmarked(folded);
        Matcher marked = MARKED.matcher(folded);
        if (plain != null || !marked.matches()) {
            return plain;
        }
        Stamp stamp = unmarked(marked.group(1));
        boolean partial =
                marked.group(4) != null && !ALL_YEAR.matcher(marked.group(4)).matches();
        return stamp == null
                ? null
                : stamp.marked(partial ? Mark.PARTIAL : marked.group(3) != null ? Mark.DOUBTFUL : Mark.NONE);
    }

    /** As {@link #of(String)}, and takes a bare number as one of the unit. */
    public static @Nullable Stamp of(String text, Unit unit) {
        if (!text.matches("\\d\\d?(\\.0)?")) {
            return of(text);
        }
        int number = (int) Double.parseDouble(text);
        return switch (unit) {
            case HALF -> part(0, 6, number);
            case QUARTER -> part(0, 3, number);
            case MONTH -> part(0, 1, number);
            case DAY -> number < 1 || number > 31 ? null : new Stamp(0, 12, 0, number, Form.APART, null, Mark.NONE);
            case NONE, PERIOD -> null;
        };
    }

    private static @Nullable Stamp unmarked(String text) {
        Stamp year = yearOf(text);
        Stamp part = year != null ? year : first(PARTS, text);
        return part != null ? part : first(SPELLINGS, text);
    }

    private static @Nullable Stamp yearOf(String text) {
        Matcher year = YEAR.matcher(text);
        if (!year.matches()) {
            return null;
        }
        String basis = year.group(1) != null ? year.group(1) : year.group(3);
        return Stamp.ofYear(
                year(year, 2), basis == null ? null : basis.startsWith("f") ? YearBasis.FISCAL : YearBasis.CALENDAR);
    }

    private static @Nullable Stamp first(List<Spelling> spellings, String text) {
        for (Spelling spelling : spellings) {
            Matcher matcher = spelling.pattern().matcher(text);
            Stamp stamp = matcher.matches() ? spelling.reading().apply(matcher) : null;
            if (stamp != null) {
                return stamp;
            }
        }
        return null;
    }

    /** A year that says it is fiscal numbers its own parts. */
    private static @Nullable Stamp join(String yearText, String partText) {
        Stamp year = yearOf(yearText);
        year = year == null && yearText.matches("(fy ?)?\\d{4}[-/]\\d{2,4}")
                ? spanOf(first(SPELLINGS, yearText))
                : year;
        Stamp part = first(PARTS, partText);
        if (year == null || part == null) {
            return null;
        }
        boolean byMonths = part.form() == Form.BY_MONTHS;
        if (year.basis() == YearBasis.FISCAL) {
            return byMonths ? null : year.and(part);
        }
        return new Stamp(
                year.year(),
                part.months(),
                part.index(),
                0,
                byMonths ? Form.BY_MONTHS : Form.TOGETHER,
                null,
                Mark.NONE);
    }

    private static @Nullable Stamp spanOf(@Nullable Stamp stamp) {
        return stamp == null || stamp.form() == Form.SPAN
                ? stamp
                : stamp.form() == Form.MONTH_OR_SPAN ? stamp.asSpan() : null;
    }

    private static @Nullable Stamp span(Matcher years) {
        int first = year(years, 1);
        int second = number(years, 2);
        if (second != first + 1 && second != (first + 1) % 100) {
            return null;
        }
        Stamp month = new Stamp(first, 1, second, 0, Form.MONTH_OR_SPAN, null, Mark.NONE);
        return second >= 1 && second <= 12 && years.group().length() == "2010-11".length() ? month : month.asSpan();
    }

    private static @Nullable Stamp numericDate(Matcher date) {
        int one = number(date, 1);
        int other = number(date, 3);
        if (one > 12 || date.group(2).equals(".")) {
            return date(year(date, 4), other, one, Form.DAY_FIRST);
        }
        return date(
                year(date, 4),
                one,
                other,
                other > 12 ? Form.MONTH_FIRST : one == other ? Form.TOGETHER : Form.EITHER_FIRST);
    }

    /** A week belongs to the month of its Thursday, as it belongs to that year. */
    private static @Nullable Stamp week(Matcher week) {
        LocalDate thursday =
                LocalDate.of(year(week, 1), 1, 4).with(DayOfWeek.THURSDAY).plusWeeks(number(week, 2) - 1L);
        return thursday.getYear() == year(week, 1)
                ? date(thursday.getYear(), thursday.getMonthValue(), thursday.getDayOfMonth(), Form.TOGETHER)
                : null;
    }

    /** Only a calendar quarter, such as Jan-Mar: "Jan-Jun" beside a year more often says that the year is partial. */
    private static @Nullable Stamp range(Matcher months) {
        int first = month(months, 1);
        return first % 3 == 1 && month(months, 2) == first + 2
                ? new Stamp(0, 3, first / 3 + 1, 0, Form.BY_MONTHS, null, Mark.NONE)
                : null;
    }

    private static @Nullable Stamp yearEnding(Matcher end) {
        int month = month(end, 1);
        return month == 0
                ? null
                : Stamp.ofYear(
                        year(end, 2),
                        month == 12 ? YearBasis.CALENDAR : month == 6 ? YearBasis.JULY_TO_JUNE : YearBasis.FISCAL);
    }

    private static @Nullable Stamp part(int year, int months, int index) {
        if (index < 1 || index > 12 / months) {
            return null;
        }
        return year == 0
                ? Stamp.ofPart(months, index)
                : new Stamp(year, months, index, 0, Form.TOGETHER, null, Mark.NONE);
    }

    private static @Nullable Stamp date(int year, int month, int day, Form form) {
        boolean real = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return real ? new Stamp(year, 1, month, day, form, null, Mark.NONE) : null;
    }

    private static int lengthOf(String share) {
        return share.startsWith("h") || share.startsWith("s") ? 6 : 3;
    }

    private static int year(Matcher matcher, int group) {
        int number = number(matcher, group);
        return number >= 100 ? number : number + (number < 70 ? 2000 : 1900);
    }

    private static int month(Matcher matcher, int group) {
        return MonthNames.numberOf(matcher.group(group));
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group).replace(",", ""));
    }

    private static Spelling spelling(String pattern, Function<Matcher, @Nullable Stamp> reading) {
        return new Spelling(Pattern.compile(pattern), reading);
    }
}
