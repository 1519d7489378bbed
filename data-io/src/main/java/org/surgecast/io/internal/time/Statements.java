package org.surgecast.io.internal.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surgecast.io.internal.table.Text;
import org.surgecast.panel.YearBasis;

/** Reads what titles and notes say of time: the kind of year, and how far the counts go. */
public final class Statements {
    private static final Pattern FISCAL = Pattern.compile("\\b(fiscal|financial) ?(years?|yr)\\b|\\bfy\\d*\\b");
    private static final Pattern CALENDAR = Pattern.compile("\\bcalendar ?(years?|yr)\\b|\\bcy\\d*\\b");
    private static final Pattern UNTIL = Pattern.compile("(?<!(?:extracted|updated|published|accessed|revised) )"
            + "\\b(?:as (?:of|at)|through|thru|until|up to|to)(?: the)?(?: end(?: of)?)? "
            + "((?:\\d\\d?(?:st|nd|rd|th)? )?\\p{L}{3,10}(?: \\d\\d?)? \\d{4}|\\d{4} q[1-4]|q[1-4] \\d{4})\\b");
    private static final Pattern UNTIL_IN_DIGITS =
            Pattern.compile("\\b(?:as (?:of|at)|through|until|up to) (\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4})\\b");
    private static final Pattern PART =
            Pattern.compile("\\b(part(ial)? year|partial|[fc]?ytd|to date|first (half|quarter|\\w+ (months|quarters))"
                    + "|(through|until|up to|jan(uary)?( to)?) (\\d+ )?(jan|feb|mar|apr|may|jun|jul|aug|sep|"
                    + "oct|nov)[a-z]*(?! \\d))\\b");
    private static final Pattern DOUBT =
            Pattern.compile("\\b(incomplete|mid ?year|mid \\d{4}|provisional|preliminary)\\b");

    private Statements() {}

    public static Optional<YearBasis> basisIn(String text) {
        String words = Text.words(text);
        boolean fiscal = FISCAL.matcher(words).find();
        return fiscal == CALENDAR.matcher(words).find()
                ? Optional.empty()
                : Optional.of(fiscal ? YearBasis.FISCAL : YearBasis.CALENDAR);
    }

    /** The last day that the counts cover, as in "as of 31 December 2024" or "January to June 2024". */
    public static Optional<LocalDate> lastDayIn(String text) {
        return Stream.concat(
                        UNTIL.matcher(Text.words(text)).results(),
                        UNTIL_IN_DIGITS.matcher(Text.fold(text)).results())
                .flatMap(found -> Stream.ofNullable(Stamps.of(found.group(1))))
                .filter(stamp -> !stamp.isWholeYear() && stamp.form() != Stamp.Form.EITHER_FIRST)
                .map(stamp -> stamp.day() > 0
                        ? stamp.date()
                        : YearMonth.of(stamp.year(), stamp.index() * stamp.months())
                                .atEndOfMonth())
                .max(Comparator.naturalOrder());
    }

    /** What the text says of a year that it names, short of giving a last day. */
    public static Stamp.Mark markOf(int year, String text) {
        String words = Text.words(text);
        if (!words.contains(String.valueOf(year))) {
            return Stamp.Mark.NONE;
        }
        return PART.matcher(words).find()
                ? Stamp.Mark.PARTIAL
                : DOUBT.matcher(words).find() ? Stamp.Mark.DOUBTFUL : Stamp.Mark.NONE;
    }
}
