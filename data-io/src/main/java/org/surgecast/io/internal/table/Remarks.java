package org.surgecast.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the headings, notes and legends below a header from its rows of data. */
final class Remarks {
    private static final Pattern LEAD = Pattern.compile(
            "(?i)#|//|\\*|\\u00A9|((foot)?notes?|(data )?sources?|last updated?|data from database|quelle)\\h*+[:.]");

    /** Cells that were not split, because of a stray quote or another separator. */
    private static final Pattern UNSPLIT = Pattern.compile("[,;\t|]\\d{4}[,;\t|]|\\d[,;\t|]\\d++[,;\t|]|^\\d++[,;\t|]");

    private static final Pattern PROSE = Pattern.compile("\\p{L}{2} \\p{L}{2}|\\p{L}{9}");

    private Remarks() {}

    static boolean isRemark(Row row, int width, boolean afterRemark) {
        int filled = row.filled();
        if (width == 1 || (filled == width && width > 2 && !afterRemark && !startsLikeANote(row))) {
            return false;
        }
        List<String> texts =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        String first = texts.get(0);
        if (first.indexOf('\n') >= 0 && UNSPLIT.matcher(first).find()) {
            return false;
        }
        if (LEAD.matcher(first).lookingAt()) {
            // A name may start with # or *, but a note that starts with a word may hold a year.
            return !row.hasNumber() || filled < width - 1 || Character.isLetter(first.charAt(0));
        }
        if (filled == 1) {
            return !Numbers.isNumber(first) && !UNSPLIT.matcher(first).find();
        }
        boolean legend = afterRemark && first.length() <= 3;
        boolean sentence = row.cells().size() < width && first.split(" ", 5).length > 4;
        return (legend || sentence)
                && !row.hasNumber()
                && (sentence || PROSE.matcher(texts.get(1)).find());
    }

    private static boolean startsLikeANote(Row row) {
        String first = row.cells().get(0);
        return !first.isEmpty()
                && (first.indexOf(':') >= 0 || "#*/".indexOf(first.charAt(0)) >= 0)
                && LEAD.matcher(first).lookingAt();
    }
}
