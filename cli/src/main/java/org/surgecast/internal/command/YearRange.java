package org.surgecast.internal.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.InvalidInputException;

/** Two years as an option gives them, both included. */
record YearRange(int first, int last) {
    private static final Pattern YEARS = Pattern.compile("(\\d{4})[-–](\\d{4})");

    static YearRange parse(String option, String text) {
        Matcher years = YEARS.matcher(text.strip());
        if (!years.matches()) {
            throw new InvalidInputException(option + " must be two years, as in 2002-2009, but is '" + text + "'");
        }
        return new YearRange(Integer.parseInt(years.group(1)), Integer.parseInt(years.group(2)));
    }
}
