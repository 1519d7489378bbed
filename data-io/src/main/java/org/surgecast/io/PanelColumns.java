package org.surgecast.io;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

/** Where a header puts the four columns of a panel, and how a row's cells become a count. */
record PanelColumns(int width, int destination, int origin, int year, int count) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");
    // Stricter than Double.parseDouble, which takes "NaN", "0x1p3" and "5d".
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final int LONGEST_QUOTE = 200;

    static PanelColumns find(List<String> header, String destination, String origin, String year, String count) {
        List<Integer> found = List.of(
                indexOf(header, "destination", destination),
                indexOf(header, "origin", origin),
                indexOf(header, "year", year),
                indexOf(header, "count", count));
        if (new HashSet<>(found).size() < found.size()) {
            throw new InvalidInputException("destination, origin, year and count must be different columns, but are "
                    + String.join(", ", destination, origin, year, count));
        }
        return new PanelColumns(header.size(), found.get(0), found.get(1), found.get(2), found.get(3));
    }

    void addRow(List<String> cells, PanelBuilder panel) {
        requireWidth(cells, width);
        int rowYear = yearOf(cells.get(year));
        double number = numberOf("count", cells.get(count));
        if (Double.isNaN(number)) {
            panel.addUnknown(cells.get(destination), cells.get(origin), rowYear);
        } else {
            panel.add(cells.get(destination), cells.get(origin), rowYear, number);
        }
    }

    boolean isTotal(List<String> cells) {
        requireWidth(cells, width);
        return cells.get(destination).equalsIgnoreCase(SeriesKey.TOTAL)
                || cells.get(origin).equalsIgnoreCase(SeriesKey.TOTAL);
    }

    static void requireWidth(List<String> cells, int width) {
        if (cells.size() != width) {
            throw new InvalidInputException("the row has " + cells.size() + " cells, but the header has " + width);
        }
    }

    static int yearOf(String cell) {
        return Integer.parseInt(require(YEAR, cell, "the year must have four digits"));
    }

    /** NaN for an empty cell. */
    static double numberOf(String role, String cell) {
        return cell.isEmpty()
                ? Double.NaN
                : Double.parseDouble(require(NUMBER, cell, "the " + role + " must be a number, or empty if unknown"));
    }

    static int indexOf(List<String> header, String role, String name) {
        int[] matches = IntStream.range(0, header.size())
                .filter(i -> header.get(i).equalsIgnoreCase(name.strip()))
                .toArray();
        if (matches.length == 0) {
            throw new InvalidInputException("there is no " + role + " column " + quote(name)
                    + " in the comma-separated header " + quote(String.join(",", header)));
        }
        if (matches.length > 1) {
            throw new InvalidInputException("more than one column is named " + quote(name));
        }
        return matches[0];
    }

    private static String require(Pattern form, String cell, String rule) {
        if (!form.matcher(cell).matches()) {
            throw new InvalidInputException(rule + ", but is " + quote(cell));
        }
        return cell;
    }

    private static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
