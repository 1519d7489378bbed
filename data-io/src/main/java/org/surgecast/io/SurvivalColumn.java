package org.surgecast.io;

import static org.surgecast.io.internal.table.Text.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote;

/** Gathers one column of a table of durations, and refuses each cell that does not suit its kind. */
final class SurvivalColumn {
    /** What the cells may be. */
    enum Kind {
        /** A number of 0 or more. */
        TIME,
        /** A number above 0. */
        WEIGHT,
        /** Any number. */
        NUMBER,
        /** A flag, gathered as 0 or 1. */
        EVENT,
        /** A label of which one value is the event. */
        STATUS,
        /** All numbers or all text, as the first cell decides. */
        COVARIATE,
        /** A label, but not a marker of a missing value or a second spelling of another. */
        GROUP,
        /** Any label, but not NA among numbers. */
        CATEGORY
    }

    /** Such as 12% or $3: taking these for levels would fit another model than the one meant. */
    private static final Pattern FORMATTED_NUMBER = Pattern.compile(
            "[-+\\u2212(<>'\\p{Sc}\\h]*+[.,]?\\p{Nd}[\\p{Nd}.,'\\u2019\\h]*+([eE][+-]?\\d++)?[-%)\\p{Sc}]*+");

    /** Spaces, invisible characters, and a final full stop or ".0". */
    private static final Pattern INCIDENTAL = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]|\\.0*+$");

    private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=^[01])[.,]0++$");
    private static final Set<String> MISSING =
            Set.of("na", "n/a", "#n/a", "<na>", "nan", "null", ".", "..", "-", "?", "inf", "-inf");

    /** The markers that programs write. The others, such as "-", may well be levels of a declared category. */
    private static final Set<String> NOT_AVAILABLE = Set.of("na", "n/a", "#n/a", "<na>", "nan", "null");

    private static final Map<String, Double> FLAGS = Map.of("true", 1.0, "yes", 1.0, "false", 0.0, "no", 0.0);

    private final Table table;
    private final Numbers parser;
    private final String name;
    private final Kind kind;
    private final int index;
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private final StringBuilder doubts = new StringBuilder();
    private final List<String> labels = new ArrayList<>();

    /** One copy of each label, since a million rows may share a few. */
    private final Map<String, String> levels = new HashMap<>();

    private final Map<String, String> byCell = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private String firstCell = "";
    private char lastDoubt = Numbers.SURE;
    private @Nullable RowException firstUnavailable;

    SurvivalColumn(Table table, Numbers parser, String name, Kind kind) {
        this.table = table;
        this.parser = parser;
        this.name = name;
        this.kind = kind;
        index = table.column(name);
    }

    String name() {
        return name;
    }

    int index() {
        return index;
    }

    /** Whether the row may be dropped for this cell. An infinity is a fault, not a gap. */
    boolean isMissing(List<String> row) {
        String word = row.get(index).toLowerCase(Locale.ROOT);
        return word.isEmpty()
                || ((kind == Kind.CATEGORY ? NOT_AVAILABLE : MISSING).contains(word) && !word.endsWith("inf"));
    }

    /** Among numbers NA can only be a gap. Among words it may be Namibia, so it stays a level, with a caution. */
    void checkUnavailable() {
        if (firstUnavailable == null) {
            return;
        }
        if (levels.keySet().stream()
                .allMatch(level -> Numbers.isNumber(level) || NOT_AVAILABLE.contains(level.toLowerCase(Locale.ROOT)))) {
            throw firstUnavailable;
        }
        table.account()
                .note(
                        ReadingNote.Kind.CAUTION,
                        "a level of " + quote(name) + " looks like a missing value; if it is one, use --drop-missing");
    }

    void add(List<String> row) {
        String cell = row.get(index);
        String word = cell.toLowerCase(Locale.ROOT);
        if (cell.isEmpty() || (kind != Kind.CATEGORY && MISSING.contains(word))) {
            throw broken(missing(cell)
                    + (cell.isEmpty() || !mayBeText() ? "" : ", or declare the column categorical if that is a level"));
        }
        if (firstUnavailable == null && NOT_AVAILABLE.contains(word)) {
            firstUnavailable = new RowException(table.line(), "the column " + quote(name) + " " + missing(cell));
        }
        firstCell = firstCell.isEmpty() ? cell : firstCell;
        if (kind == Kind.GROUP || kind == Kind.CATEGORY || kind == Kind.STATUS) {
            addLabel(cell);
        } else if (kind == Kind.COVARIATE) {
            addCovariate(cell);
        } else {
            double value = kind == Kind.EVENT && FLAGS.containsKey(word) ? FLAGS.get(word) : parse(cell);
            if (kind == Kind.EVENT && value != 0 && value != 1) {
                throw broken("must be 1, true or yes for an event and 0, false or no if censored, but is " + quote(cell)
                        + "; or say which value is the event with --event-value");
            }
            if (kind == Kind.NUMBER && Double.isNaN(value)) {
                throw broken("must be a number, but is " + quote(cell));
            }
            if (kind != Kind.NUMBER && !(value > 0 || (value == 0 && kind != Kind.WEIGHT))) {
                throw broken("must be a number " + (kind == Kind.WEIGHT ? "above 0" : "of 0 or more") + ", but is "
                        + quote(cell));
            }
            addNumber(value);
        }
    }

    boolean isText() {
        return !labels.isEmpty();
    }

    /** It can be taken only once, when the decimal mark is decided. */
    double[] numbers() {
        double[] values = numbers.build().toArray();
        Arrays.setAll(values, row -> parser.settle(values[row], doubts.charAt(row)));
        return values;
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
        doubts.append(lastDoubt);
        numbers.add(value);
    }

    private void addLabel(String cell) {
        labels.add(byCell.computeIfAbsent(cell, raw -> levels.computeIfAbsent(Text.tidy(raw), this::newLevel)));
    }

    /** A second spelling of a level would split its rows, and change every coefficient without a sign. */
    private String newLevel(String level) {
        if (kind != Kind.CATEGORY && kind != Kind.STATUS) {
            String folded = Normalizer.normalize(level, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = spellings.putIfAbsent(INCIDENTAL.matcher(folded).replaceAll(""), level);
            if (twin != null) {
                throw broken("has both " + quote(twin) + " and " + quote(level)
                        + "; spell them alike, or declare it categorical if they are different levels");
            }
        }
        return level;
    }

    private static String missing(String cell) {
        if (cell.toLowerCase(Locale.ROOT).endsWith("inf")) {
            return "has an infinite value, " + quote(cell) + "; correct it or remove the row";
        }
        return "has a missing value, " + quote(cell) + "; fill it in or leave such rows out with --drop-missing";
    }

    private boolean mayBeText() {
        return kind == Kind.GROUP || (kind == Kind.COVARIATE && !Numbers.isNumber(firstCell));
    }

    /** NaN if the cell is not a number. */
    private double parse(String cell) {
        // A flag has no thousands, so 1.000 is 1.
        Numbers.Value parsed =
                parser.parse(kind == Kind.EVENT ? ZERO_DECIMALS.matcher(cell).replaceAll("") : cell);
        double value = parsed == null ? Double.NaN : parsed.number();
        lastDoubt = parsed == null ? Numbers.SURE : parsed.doubt();
        if (Double.isInfinite(value)) {
            throw broken("has a number that is too large, " + quote(cell));
        }
        return value;
    }

    private InvalidInputException broken(String fault) {
        return new InvalidInputException("the column " + quote(name) + " " + fault);
    }
}
