package org.surgecast.io.internal.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells which of a workbook's styles show a number as a date. Nothing else sets a date apart from a count. */
final class DateStyles {
    /** Excel's own formats have at most 255 characters. */
    private static final int LONGEST_CODE = 1000;

    /** Quoted, escaped and padding characters, colours, conditions, locales, and words whose letters are no fields. */
    private static final Pattern NO_FIELD =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|standard|am/pm|a/p");

    private static final Pattern DIGITS_OR_DURATION = Pattern.compile("[#?\\[]|(?<![.,0])0|^[^s]*0");
    private static final Pattern YEAR_OR_DAY = Pattern.compile("[yde]|bb");
    private static final Pattern HOUR_OR_SECOND = Pattern.compile("[hs]");

    private DateStyles() {}

    /** The indexes of the cell styles that are dates. */
    static BitSet read(Xml styles) {
        Map<Integer, Boolean> custom = new HashMap<>();
        BitSet dates = new BitSet();
        String section = "";
        int index = 0;
        while (styles.nextWithin(0)) {
            if (styles.depth() == 2) {
                section = styles.name();
            } else if (section.equals("numFmts") && styles.name().equals("numFmt")) {
                custom.put(formatOf(styles), showsDate(styles.attribute("formatCode")));
            } else if (section.equals("cellXfs") && styles.name().equals("xf")) {
                int format = formatOf(styles);
                dates.set(index++, custom.getOrDefault(format, isBuiltInDate(format)));
            }
        }
        return dates;
    }

    private static int formatOf(Xml element) {
        String id = element.attribute("numFmtId");
        return id.isEmpty() ? 0 : element.wholeNumber(id);
    }

    /**
     * After ECMA-376, part 1, 18.8.30: those of all languages, the East Asian and the Thai. A few are times in Chinese
     * and dates in Japanese; a time is below 1, and so is never taken for a day.
     */
    private static boolean isBuiltInDate(int id) {
        return switch (id) {
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 71, 72, 73, 74, 77, 81 -> true;
            default -> id >= 50 && id <= 58;
        };
    }

    private static boolean showsDate(String code) {
        if (code.length() > LONGEST_CODE) {
            return false;
        }
        String fields =
                NO_FIELD.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
        if (DIGITS_OR_DURATION.matcher(fields).find()) {
            return false;
        }
        // Beside hours or seconds, m means minutes.
        return YEAR_OR_DAY.matcher(fields).find()
                || (fields.contains("m") && !HOUR_OR_SECOND.matcher(fields).find());
    }
}
