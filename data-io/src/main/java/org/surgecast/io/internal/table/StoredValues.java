package org.surgecast.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells the numbers and dates that a sheet stores. */
final class StoredValues {
    /** Spreadsheets show 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern ISO_DATE =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d)(:\\d\\d)?[-+.:Z\\d]*+)?Z?");
    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_YEAR = 9999;
    private static final double BEYOND_ANY_DATE = 1e7;

    /** The 1900 system counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private StoredValues() {}

    /** NaN if the text is no number. */
    static double valueOf(String stored) {
        return NUMBER.matcher(stored).matches() ? Double.parseDouble(stored) : Double.NaN;
    }

    /** Plain digits: 12 for 12.000000000000002, and 1000 for 1E3. What is no number stays as it is. */
    static String number(String stored, char decimalMark) {
        double value = isDigits(stored) ? Double.NaN : valueOf(stored);
        if (!Double.isFinite(value)) {
            return stored;
        }
        String plain =
                BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros().toPlainString();
        return Numbers.beyondDoubt(plain).replace('.', decimalMark);
    }

    /** The day and any time of day that a count of days stands for; empty if a spreadsheet could not show it. */
    static Optional<String> date(double days, boolean since1904) {
        if (!(days >= 1 && days < BEYOND_ANY_DATE)) {
            return Optional.empty();
        }
        long seconds = Math.round(days * SECONDS_A_DAY);
        long day = seconds / SECONDS_A_DAY;
        LocalDate dayZero =
                since1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, day < FALSE_LEAP_DAY ? 31 : 30);
        LocalDate date = dayZero.plusDays(day);
        if (date.getYear() > LAST_YEAR) {
            return Optional.empty();
        }
        return Optional.of(joined(
                day == FALSE_LEAP_DAY && !since1904 ? "1900-02-29" : date.toString(),
                LocalTime.ofSecondOfDay(seconds % SECONDS_A_DAY).format(DateTimeFormatter.ISO_LOCAL_TIME)));
    }

    /** A date that is stored as ISO 8601 text, spelt like the others. */
    static String isoDate(String stored) {
        Matcher iso = ISO_DATE.matcher(stored);
        if (!iso.matches()) {
            return stored;
        }
        return iso.group(2) == null
                ? iso.group(1)
                : joined(iso.group(1), iso.group(2) + (iso.group(3) == null ? ":00" : iso.group(3)));
    }

    private static String joined(String day, String time) {
        return time.equals("00:00:00") ? day : day + " " + time;
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }
}
