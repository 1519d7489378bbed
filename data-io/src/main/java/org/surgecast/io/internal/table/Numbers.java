package org.surgecast.io.internal.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.ReadingNote.Kind;

/**
 * Reads the numbers of one table, with a decimal point or comma and any thousands separators.
 *
 * <p>A cell such as 1.234 cannot be read alone. It is held with its doubt, and {@linkplain #settle settled} after the
 * last row by what the other cells have shown.
 */
public final class Numbers {
    /**
     * A number as far as its own cell tells.
     *
     * @param doubt the mark that was read as a thousands separator but may be the decimal mark, or {@link #SURE}
     */
    public record Value(double number, char doubt) {}

    /** The doubt of a cell that can be read in only one way. */
    public static final char SURE = ' ';

    private static final int LONGEST = 400;
    private static final Pattern WITH_POINT = form("\\.", ",");
    private static final Pattern WITH_COMMA = form(",", "\\.");
    private static final Pattern GROUPING = Pattern.compile("[\\h'\\u2019]");

    private final Table table;
    private final boolean counts;
    private final @Nullable Character stated;
    private final Cells pointIsDecimal = new Cells();
    private final Cells commaIsDecimal = new Cells();
    private final Cells doubtfulPoints = new Cells();
    private final Cells doubtfulCommas = new Cells();
    private char decimalMark = SURE;

    private Numbers(Table table, boolean counts) {
        this.table = table;
        this.counts = counts;
        stated = table.format().decimalMark().orElse(null);
    }

    /** For counts of people, which seldom have three decimals. */
    public static Numbers ofCounts(Table table) {
        return new Numbers(table, true);
    }

    /** For times, weights and the like, which often have. */
    public static Numbers ofMeasures(Table table) {
        return new Numbers(table, false);
    }

    /** Whether the cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return fits(WITH_POINT, cell) || fits(WITH_COMMA, cell);
    }

    /** A plain number that no reader could take for thousands: 1.2340 for 1.234. */
    public static String beyondDoubt(String plain) {
        return plain.indexOf('.') == plain.length() - 4 && plain.length() > 4 && fits(WITH_COMMA, plain)
                ? plain + "0"
                : plain;
    }

    /** Null if the cell is not a number. */
    public @Nullable Value parse(String cell) {
        long whole = wholeNumber(cell);
        if (whole >= 0) {
            return new Value((double) whole, SURE);
        }
        if (stated == null && isPlainFraction(cell)) {
            pointIsDecimal.add(cell, table.line());
            return new Value(Double.parseDouble(cell), SURE);
        }
        boolean point = fits(WITH_POINT, cell);
        boolean comma = fits(WITH_COMMA, cell);
        if (stated != null && (point || comma)) {
            if (!(stated == '.' ? point : comma)) {
                throw new InvalidInputException(Text.quote(cell) + " does not fit --decimal-mark " + stated);
            }
            return new Value(valueOf(cell, stated), SURE);
        }
        if (point != comma) {
            (point ? pointIsDecimal : commaIsDecimal).add(cell, table.line());
            return new Value(valueOf(cell, point ? '.' : ','), SURE);
        }
        if (!point) {
            return null;
        }
        char doubt = cell.indexOf('.') >= 0 ? '.' : cell.indexOf(',') >= 0 ? ',' : SURE;
        if (doubt != SURE) {
            (doubt == '.' ? doubtfulPoints : doubtfulCommas).add(cell, table.line());
        }
        return new Value(valueOf(cell, other(doubt)), doubt);
    }

    /** Decides the decimal mark, or refuses to. Call it after the last row. */
    public void decide() {
        if (pointIsDecimal.count > 0 && commaIsDecimal.count > 0) {
            throw new RowException(
                    commaIsDecimal.line,
                    Text.quote(commaIsDecimal.first) + " needs a decimal comma, but " + Text.quote(pointIsDecimal.first)
                            + " on line " + pointIsDecimal.line + " a decimal point; write them alike");
        }
        decimalMark = pointIsDecimal.count > 0 ? '.' : commaIsDecimal.count > 0 ? ',' : byCustom();
        Cells fractions = decimalMark == '.' ? doubtfulPoints : doubtfulCommas;
        // One slip, such as 1,23 for 1,230, must not divide all other counts by a thousand.
        if (counts && fractions.count > pointIsDecimal.count + commaIsDecimal.count) {
            throw ambiguous(fractions);
        }
        if (decimalMark == ',' && commaIsDecimal.count > 0) {
            table.account().note(Kind.ASSUMED, "a decimal comma, as in " + Text.quote(commaIsDecimal.first));
        }
    }

    /** The number that a value stands for, once the decimal mark is {@linkplain #decide decided}. */
    public double settle(double number, char doubt) {
        return doubt != SURE && doubt == decimalMark ? number / 1000 : number;
    }

    /** Semicolons go with decimal commas, and commas and tabs with decimal points. */
    private char byCustom() {
        char mark = table.separator() == ';' ? ',' : '.';
        Cells fractions = mark == '.' ? doubtfulPoints : doubtfulCommas;
        Cells thousands = mark == '.' ? doubtfulCommas : doubtfulPoints;
        if (!counts && thousands.count > 0) {
            throw ambiguous(thousands);
        }
        if (!counts && mark == ',' && fractions.count > 0) {
            throw ambiguous(fractions);
        }
        if (thousands.count > 0) {
            table.account()
                    .note(Kind.ASSUMED, Text.quote(thousands.first) + " has a thousands separator (--decimal-mark)");
        }
        return mark;
    }

    private static RowException ambiguous(Cells cells) {
        return new RowException(
                cells.line,
                Text.quote(cells.first) + " is ambiguous: its mark may be decimal or separate thousands;"
                        + " give --decimal-mark point or --decimal-mark comma");
    }

    /** Negative unless the cell is a few digits and nothing else. */
    private static long wholeNumber(String cell) {
        if (cell.isEmpty() || cell.length() > 15) {
            return -1;
        }
        long number = 0;
        for (int i = 0; i < cell.length(); i++) {
            int digit = cell.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    /** Digits on both sides of a point that cannot separate thousands. The common case, spared the patterns. */
    private static boolean isPlainFraction(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        int decimals = cell.length() - point - 1;
        if (point <= start || decimals == 0 || (decimals == 3 && point - start <= 3) || cell.length() > LONGEST) {
            return false;
        }
        for (int i = start; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return true;
    }

    private static double valueOf(String cell, char decimalMark) {
        return Double.parseDouble(GROUPING.matcher(cell)
                .replaceAll("")
                .replace(String.valueOf(other(decimalMark)), "")
                .replace(',', '.')
                .replace('\u2212', '-'));
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    private static boolean fits(Pattern form, String cell) {
        return cell.length() <= LONGEST && form.matcher(cell).matches();
    }

    /** Stricter than Double.parseDouble, which takes NaN, 0x1p3 and 5d. Groups are of three, or Indian. */
    private static Pattern form(String decimal, String group) {
        String grouped = "[1-9]\\d{0,2}((" + group + "\\d{3})++|([\\h'\\u2019]\\d{3})++)"
                + (group.equals(",") ? "|[1-9]\\d?(,\\d\\d)+,\\d{3}" : "");
        return Pattern.compile("'?[-+\\u2212]?((" + grouped + ")(" + decimal + "\\d++)?|(\\d++(" + decimal + "\\d*+)?|"
                + decimal + "\\d++)([eE][+-]?\\d++)?)");
    }

    /** How many cells there were of one sort, and the first. */
    private static final class Cells {
        private int count;
        private String first = "";
        private int line;

        void add(String cell, int cellLine) {
            if (count++ == 0) {
                first = cell;
                line = cellLine;
            }
        }
    }
}
