package org.surgecast.io.internal.panel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Reads the cells of counts, with the marks and flags that statistical offices put in them. */
final class Counts {
    private static final Numbers.Value UNKNOWN = new Numbers.Value(Double.NaN, Numbers.SURE);
    private static final Numbers.Value ZERO = new Numbers.Value(0, Numbers.SURE);
    private static final Pattern UNKNOWN_MARK =
            Pattern.compile("(?i)|:( ?[@a-z]{1,4})?|\\.{1,3}|\\u2026|\\*++|\\?|\\(?([dsx]|n/?a)\\)?|n\\.[ad]\\.?"
                    + "|#n/a|<na>|nan|null|none"
                    + "|\\\\n|< ?\\d{1,2}|unknown|withheld|suppressed|missing|not available");
    private static final Pattern DASH = Pattern.compile("[-\\u2013\\u2014]");

    /** Eurostat's flags: break, estimated, provisional and so on. No k or m, which would be a multiple. */
    private static final Pattern FLAGGED =
            Pattern.compile("(.{1,40}\\d)\\h(?:[bdefinprsuz]{1,4}|\\([bdeprsu]{1,4}\\))");

    private final Numbers numbers;
    private final Account account;

    Counts(Table table) {
        numbers = Numbers.ofCounts(table);
        account = table.account();
    }

    static boolean isCount(String cell) {
        return Numbers.isNumber(cell)
                || UNKNOWN_MARK.matcher(cell).matches()
                || DASH.matcher(cell).matches()
                || FLAGGED.matcher(cell).matches();
    }

    /** NaN for unknown. */
    Numbers.Value parse(String cell) {
        Numbers.Value value = numbers.parse(cell);
        if (value != null) {
            return value;
        }
        if (UNKNOWN_MARK.matcher(cell).matches()) {
            account.count(Kind.UNKNOWN, "cells that are empty or withheld", cell);
            return UNKNOWN;
        }
        if (DASH.matcher(cell).matches()) {
            account.count(Kind.ASSUMED, "a dash is zero", "");
            return ZERO;
        }
        Matcher flagged = FLAGGED.matcher(cell);
        value = flagged.matches() ? numbers.parse(flagged.group(1)) : null;
        if (value == null) {
            throw new InvalidInputException(
                    "the count must be a number, or empty if unknown, but is " + Text.quote(cell));
        }
        account.count(Kind.ASSUMED, "a count stands despite its flag", cell);
        return value;
    }

    Numbers numbers() {
        return numbers;
    }
}
