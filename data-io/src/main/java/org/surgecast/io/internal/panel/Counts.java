package org.surgecast.io.internal.panel;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.internal.time.Stamps;
import org.surgecast.io.table.ReadingNote.Kind;

/** Reads the cells of counts, with the marks and flags that statistical offices put in them. */
final class Counts {
    /**
     * A count as far as its own cell tells.
     *
     * @param number NaN if unknown; with {@code doubt}, it awaits the table's decimal mark
     * @param withheld whether the number is only the middle of the range of a small count that was withheld
     * @param flags the letters after the number
     */
    record Count(double number, char doubt, boolean withheld, String flags) {
        static Count sure(double number) {
            return new Count(number, Numbers.SURE, false, "");
        }
    }

    private static final Count UNKNOWN = Count.sure(Double.NaN);
    private static final Pattern UNKNOWN_MARK =
            Pattern.compile("(?i)|:( ?[@|a-z]{1,4})?|\\.{1,3}|\\u2026|\\*++|\\?|\\(?([dsx]|n/?a)\\)?|n\\.[ad]\\.?"
                    + "|\\[[cxz]]|#n/a|<na>|nan|null|none|\\\\n|unknown|withheld|suppressed|missing|not available");

    /** UNHCR's star and IRCC's two dashes stand for 1 to 4. */
    private static final Pattern WITHHELD = Pattern.compile("\\*|--|< ?(\\d{1,2})");

    private static final int USUAL_BOUND = 5;
    private static final Pattern DASH = Pattern.compile("[-\\u2013\\u2014]");

    /** Eurostat's flags: break, estimated, provisional and so on. No k or m, which would be a multiple. */
    private static final Pattern FLAGGED =
            Pattern.compile("(.{0,40}\\d)\\h(?:([bdefinprsuz]{1,4})|[(\\[]([bdeprsu]{1,4})[)\\]])");

    private final Numbers numbers;
    private final Account account;

    Counts(Table table) {
        numbers = Numbers.ofCounts(table);
        account = table.account();
    }

    static boolean isCount(String cell) {
        return Numbers.isNumber(cell)
                || Stream.of(UNKNOWN_MARK, WITHHELD, DASH, FLAGGED)
                        .anyMatch(form -> form.matcher(cell).matches());
    }

    Count parse(String cell) {
        Numbers.Value value = numbers.parse(cell);
        if (value != null) {
            return new Count(value.number(), value.doubt(), false, "");
        }
        Matcher withheld = WITHHELD.matcher(cell);
        if (withheld.matches()) {
            return new Count(
                    (withheld.group(1) == null ? USUAL_BOUND : Integer.parseInt(withheld.group(1))) / 2.0,
                    Numbers.SURE,
                    true,
                    "");
        }
        if (UNKNOWN_MARK.matcher(cell).matches()) {
            account.count(Kind.UNKNOWN, "cells that are empty or withheld", cell);
            return UNKNOWN;
        }
        if (DASH.matcher(cell).matches()) {
            account.count(Kind.ASSUMED, "a dash is zero", "");
            return Count.sure(0);
        }
        Matcher flagged = FLAGGED.matcher(cell);
        value = flagged.matches() ? numbers.parse(flagged.group(1)) : null;
        if (value == null) {
            Stamp stamp = Stamps.of(cell);
            throw new InvalidInputException("the count must be a number, or empty if unknown, but is "
                    + (stamp != null && stamp.day() > 0 ? "a date, " : "") + Text.quote(cell));
        }
        return new Count(
                value.number(), value.doubt(), false, Objects.requireNonNullElse(flagged.group(2), flagged.group(3)));
    }

    /** Call it after the last row. */
    void decide() {
        numbers.decide();
    }

    /** In persons, once the decimal mark is {@linkplain #decide decided}. NaN if unknown. */
    double valueOf(Fact fact) {
        double value = numbers.settle(fact.count().number(), fact.count().doubt());
        int power = fact.details().power();
        return power == 0 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value).scaleByPowerOfTen(power).doubleValue();
    }
}
