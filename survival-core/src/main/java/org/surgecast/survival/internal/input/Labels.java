package org.surgecast.survival.internal.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.internal.math.Vectors;

/** A named column of labels, held as indices into their levels, which are in alphabetical order. Immutable. */
public final class Labels {
    private final String name;
    private final List<String> levels;
    private final int[] codes;

    private Labels(String name, List<String> levels, int[] codes) {
        this.name = name;
        this.levels = levels;
        this.codes = codes;
    }

    /** Refuses a blank label, or another number of them than there are rows. */
    public static Labels of(String name, String[] labels, int rows) {
        RowChecks.length(Checks.notBlank("a column's name", name), labels.length, rows);
        return read(name, row -> labels[row], rows);
    }

    /** Reads each row's label once, and refuses a blank one. */
    public static Labels read(String name, IntFunction<@Nullable String> labelOfRow, int rows) {
        Map<String, Integer> orderSeen = new HashMap<>();
        int[] codes = new int[rows];
        for (int row = 0; row < rows; row++) {
            String label = labelOfRow.apply(row);
            Integer order = orderSeen.get(label);
            if (order == null) {
                order = orderSeen.size();
                orderSeen.put(RowChecks.label(name, row, label), order);
            }
            codes[row] = order;
        }
        List<String> levels = orderSeen.keySet().stream().sorted().toList();
        int[] places = new int[levels.size()];
        orderSeen.forEach((label, order) -> places[order] = Collections.binarySearch(levels, label));
        return new Labels(name, levels, Vectors.pick(places, codes));
    }

    public String name() {
        return name;
    }

    public List<String> levels() {
        return levels;
    }

    public int code(int row) {
        return codes[row];
    }

    public String label(int row) {
        return levels.get(codes[row]);
    }

    /** The code of a level. An unknown one is an error. */
    public int codeOf(String level) {
        int code = Collections.binarySearch(levels, level);
        if (code < 0) {
            throw Terms.unknownLevel(name, level, levels);
        }
        return code;
    }

    /** The same labels with only the levels that some row has. */
    public Labels withoutEmptyLevels() {
        return read(name, this::label, codes.length);
    }

    /** These rows, with the same levels even if it lacks some. */
    public Labels subset(int[] rows) {
        return new Labels(name, levels, Vectors.pick(codes, rows));
    }

    /** Columns of one name must hold the same labels, since a model reads a subject's level by name. */
    public static void checkAgreement(List<Labels> columns) {
        Map<String, Labels> firstOfName = new HashMap<>();
        for (Labels column : columns) {
            Labels first = firstOfName.putIfAbsent(column.name, column);
            for (int row = 0; first != null && row < column.codes.length; row++) {
                if (!first.label(row).equals(column.label(row))) {
                    throw new InvalidInputException(RowChecks.place(column.name, row) + " is both '" + first.label(row)
                            + "' and '" + column.label(row) + "'; rename one of the two columns");
                }
            }
        }
    }
}
