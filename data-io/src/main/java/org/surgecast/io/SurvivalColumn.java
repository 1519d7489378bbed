package org.surgecast.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;

/** Gathers one column of a table of durations, and refuses each cell that does not suit its kind. */
final class SurvivalColumn {
    /** What the cells may be. */
    enum Kind {
        /** A number of 0 or more. */
        TIME,
        /** A number above 0. */
        WEIGHT,
        /** A flag, gathered as 0 or 1. */
        EVENT,
        /** All numbers or all text, as the first cell decides. */
        COVARIATE,
        /** A label, but not a marker of a missing value or a second spelling of another. */
        GROUP,
        /** Any label. */
        CATEGORY
    }

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** Such as 1,5 or 12% or $3: taking these for levels would fit another model than the one meant. */
    private static final Pattern FORMATTED_NUMBER = Pattern.compile(
            "[-+\\u2212(<>'\\p{Sc}\\h]*+[.,]?\\p{Nd}[\\p{Nd}.,'\\u2019\\h]*+([eE][+-]?\\d++)?[-%)\\p{Sc}]*+");

    /** Spaces, invisible characters, and a final full stop or ".0". */
    private static final Pattern INCIDENTAL = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]|\\.0*+$");

    private static final Set<String> MISSING =
            Set.of("na", "n/a", "#n/a", "<na>", "nan", "null", ".", "..", "-", "?", "inf", "-inf");
    private static final Map<String, Double> FLAGS = Map.of("true", 1.0, "yes", 1.0, "false", 0.0, "no", 0.0);
    private static final int LONGEST_QUOTE = 200;

    private final String name;
    private final Kind kind;
    private final int index;
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private final List<String> labels = new ArrayList<>();

    /** One copy of each label, since a million rows may share a few. */
    private final Map<String, String> levels = new HashMap<>();

    private final Map<String, String> spellings = new HashMap<>();
    private String firstCell = "";
    private double lastNumber;

    SurvivalColumn(List<String> header, String name, Kind kind) {
        this.name = name;
        this.kind = kind;
        boolean exact = header.contains(name);
        int[] matches = IntStream.range(0, header.size())
                .filter(i -> exact ? header.get(i).equals(name) : header.get(i).equalsIgnoreCase(name))
                .toArray();
        if (matches.length != 1) {
            throw new InvalidInputException("there is " + (matches.length == 0 ? "no" : "more than one") + " column "
                    + quote(name) + " in the comma-separated header " + quote(String.join(",", header)));
        }
        index = matches[0];
    }

    String name() {
        return name;
    }

    int index() {
        return index;
    }

    void add(List<String> row) {
        String cell = row.get(index);
        String word = cell.toLowerCase(Locale.ROOT);
        if (cell.isEmpty() || (kind != Kind.CATEGORY && MISSING.contains(word))) {
            throw broken("has a missing value, " + quote(cell) + "; fill it in or remove the row"
                    + (cell.isEmpty() || !mayBeText() ? "" : ", or declare the column categorical if that is a level"));
        }
        firstCell = firstCell.isEmpty() ? cell : firstCell;
        if (kind == Kind.GROUP || kind == Kind.CATEGORY) {
            addLabel(cell);
        } else if (kind == Kind.COVARIATE) {
            addCovariate(cell);
        } else {
            double value = kind == Kind.EVENT && FLAGS.containsKey(word) ? FLAGS.get(word) : parse(cell);
            if (kind == Kind.EVENT && value != 0 && value != 1) {
                throw broken(
                        "must be 1, true or yes for an event and 0, false or no if censored, but is " + quote(cell));
            }
            if (!(value > 0 || (value == 0 && kind != Kind.WEIGHT))) {
                throw broken("must be a number " + (kind == Kind.WEIGHT ? "above 0" : "of 0 or more") + ", but is "
                        + quote(cell));
            }
            addNumber(value);
        }
    }

    double lastNumber() {
        return lastNumber;
    }

    boolean isText() {
        return !labels.isEmpty();
    }

    /** It can be taken only once. */
    double[] numbers() {
        return numbers.build().toArray();
    }

    String[] labels() {
        return labels.toArray(String[]::new);
    }

    String firstLevel() {
        return Collections.min(levels.keySet());
    }

    private void addCovariate(String cell) {
        double value = parse(cell);
        boolean isNumber = !Double.isNaN(value);
        if (!isNumber && FORMATTED_NUMBER.matcher(cell).matches()) {
            throw broken("has " + quote(cell) + "; write numbers plainly, like 1234.5, or declare it categorical");
        }
        if (!cell.equals(firstCell) && isNumber == isText()) {
            throw broken("mixes numbers and text, " + quote(firstCell) + " in the first row and " + quote(cell)
                    + " here; correct one, or declare it categorical");
        }
        if (isNumber) {
            addNumber(value);
        } else {
            addLabel(cell);
        }
    }

    private void addNumber(double value) {
        lastNumber = value;
        numbers.add(value);
    }

    private void addLabel(String cell) {
        labels.add(levels.computeIfAbsent(cell, this::newLevel));
    }

    /** A second spelling of a level would split its rows, and change every coefficient without a sign. */
    private String newLevel(String level) {
        if (kind != Kind.CATEGORY) {
            String folded = Normalizer.normalize(level, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = spellings.putIfAbsent(INCIDENTAL.matcher(folded).replaceAll(""), level);
            if (twin != null) {
                throw broken("has both " + quote(twin) + " and " + quote(level)
                        + "; spell them alike, or declare it categorical if they are different levels");
            }
        }
        return level;
    }

    private boolean mayBeText() {
        return kind == Kind.GROUP || (kind == Kind.COVARIATE && Double.isNaN(parse(firstCell)));
    }

    /** NaN if the cell is not a number. */
    private double parse(String cell) {
        double value = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        if (Double.isInfinite(value)) {
            throw broken("has a number that is too large, " + quote(cell));
        }
        return value;
    }

    private InvalidInputException broken(String fault) {
        return new InvalidInputException("the column " + quote(name) + " " + fault);
    }

    private static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
