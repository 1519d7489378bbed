package org.surgecast.io.internal.panel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.internal.table.Text;
import org.surgecast.panel.YearBasis;

/**
 * A year as a cell or heading writes it: 2016, FY 2016, 2016 [YR2016], 2016M03 or 2024 (to date).
 *
 * @param part the month, quarter or day, or {@link #WHOLE}
 * @param basis what the text says of it, if anything
 * @param marked whether the text calls it partial or provisional
 */
public record Period(int year, String part, @Nullable YearBasis basis, boolean marked) {
    static final String WHOLE = "total";

    private static final Pattern YEAR = Pattern.compile(
            "(?:(fy|fiscal year|cy|calendar year)|year|yr|[xy])?[ _'-]?([1-9]\\d{3}|\\d,\\d{3}|(?<=[fc]y[ _'-]?)\\d\\d)"
                    + "(?:[.,]0++)?(?: ?\\(?(fy|cy)\\)?)?(?: \\[yr\\d{4}]|[\\u00B9\\u00B2\\u00B3\\u2074-\\u2079]++)?"
                    + "( ?\\*++| ?\\(?[pe]\\)?| ?\\(?(?:ytd|partial|provisional|mid|to |thr|as of|jan|oct).*+)?");
    private static final Pattern PART =
            Pattern.compile("([1-9]\\d{3})(?:-?(q[1-4])|(?:-?m|-)(0[1-9]|1[0-2])(-[0-3]\\d)?(?:[ t]00:00(?::00)?)?)");
    private static final int LONGEST = 60;

    /** Null if the text is no year. */
    public static @Nullable Period of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String folded = Text.fold(text);
        Matcher year = YEAR.matcher(folded);
        if (year.matches()) {
            int number = Integer.parseInt(year.group(2).replace(",", ""));
            String basis = year.group(1) != null ? year.group(1) : year.group(3);
            return new Period(
                    number >= 100 ? number : number + (number < 70 ? 2000 : 1900),
                    WHOLE,
                    basis == null ? null : basis.startsWith("f") ? YearBasis.FISCAL : YearBasis.CALENDAR,
                    year.group(4) != null);
        }
        Matcher part = PART.matcher(folded);
        if (!part.matches()) {
            return null;
        }
        String within = part.group(2) != null
                ? part.group(2)
                : part.group(4) == null ? "m" + part.group(3) : "d" + part.group(3) + part.group(4);
        return new Period(Integer.parseInt(part.group(1)), within, null, false);
    }

    public boolean isWhole() {
        return part.equals(WHOLE);
    }
}
