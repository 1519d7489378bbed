package org.surgecast.io.internal.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cleans cells, compares them as people would, and quotes them in messages. */
public final class Text {
    public static final int MOST_LISTED = 8;

    private static final int LONGEST_QUOTE = 200;
    private static final int LONGEST_ITEM = 60;
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]++");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Text() {}

    /** Without spaces of any kind, or invisible characters, at either end. */
    static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** With single spaces, composed accents and nothing invisible. */
    public static String tidy(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return strip(Normalizer.normalize(SPACES.matcher(visible).replaceAll(" "), Normalizer.Form.NFC));
    }

    /** Equal for texts that differ only in letter case, stray spaces or the shape of an apostrophe. */
    public static String fold(String text) {
        return tidy(text)
                .replace('\u2019', '\'')
                .replace('\u0130', 'I')
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** The lower-case words alone: {@code country of origin iso} for {@code Country_of_origin (ISO)}. */
    public static String words(String text) {
        return NOT_A_WORD.matcher(fold(text)).replaceAll(" ").strip();
    }

    /** The code and the label of an SDMX cell or heading, as in {@code SY: Syria}, or else the text alone. */
    public static List<String> codeAndLabel(String text) {
        int colon = text.indexOf(':');
        boolean coded = colon > 0
                && colon < text.length() - 1
                && text.chars().limit(colon).allMatch(c -> c > ' ');
        return coded
                ? List.of(text.substring(0, colon), text.substring(colon + 1).strip())
                : List.of(text);
    }

    public static String quote(String text) {
        return quote(text, LONGEST_QUOTE);
    }

    /** The first few, quoted. */
    public static String list(Collection<String> texts) {
        return texts.stream()
                        .limit(MOST_LISTED)
                        .map(text -> quote(text, LONGEST_ITEM))
                        .collect(Collectors.joining(", "))
                + (texts.size() > MOST_LISTED ? " and more" : "");
    }

    private static String quote(String text, int longest) {
        String shown = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return '"' + CONTROL.matcher(shown).replaceAll(" ") + '"';
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\u200E' || c == '\uFEFF'));
    }
}
