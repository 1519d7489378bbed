package org.surgecast.io.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a cell, without pronunciation guides.
 *
 * @param mark the raised footnote marks that were taken out, lest they pass for digits of a year or a count
 */
record CellText(String text, String mark) {
    private static final int LONGEST_MARK = 12;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ORDINAL_ENDING = Pattern.compile("(?i)st|nd|rd|th|er|[e\\u00E8][rm]e");

    /** Reads a shared or inline string to its end. */
    static CellText read(Xml xml, int longest) {
        StringBuilder whole = new StringBuilder();
        StringBuilder level = new StringBuilder();
        StringBuilder marks = new StringBuilder();
        boolean raised = false;
        int own = xml.depth();
        while (xml.nextWithin(own)) {
            raised &= xml.depth() > own + 1;
            switch (xml.name()) {
                case "rPh" -> xml.text(longest);
                case "vertAlign" -> raised = xml.attribute("val").equals("superscript");
                case "t" -> {
                    String run = unescape(xml.text(longest));
                    whole.append(run);
                    if (raised && isMark(Text.strip(run))) {
                        marks.append(run);
                        level.append(run.endsWith(" ") ? " " : "");
                    } else {
                        level.append(run);
                    }
                }
                default -> {}
            }
            if (whole.length() > longest) {
                throw Rows.tooLong(0, longest);
            }
        }
        String text = Text.strip(level.toString());
        // What is raised as a whole marks nothing.
        return text.isEmpty() || marks.isEmpty()
                ? new CellText(Text.strip(whole.toString()), "")
                : new CellText(text, Text.strip(marks.toString()));
    }

    /** OOXML writes a character that XML cannot hold as {@code _x000D_}, and a literal one as {@code _x005F_x000D_}. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }

    private static boolean isMark(String run) {
        return !run.isEmpty()
                && run.length() <= LONGEST_MARK
                && !ORDINAL_ENDING.matcher(run).matches();
    }
}
