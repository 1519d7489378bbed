package org.surgecast.ensemble;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** A table of numbers by named column. NaN is a missing value. Immutable; copies share their common columns. */
public final class Features {
    private static final int MOST_LISTED = 20;

    private final int rows;
    private final Map<String, double[]> columns;

    private Features(int rows, Map<String, double[]> columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /**
     * A table with this many rows, and no columns yet.
     *
     * @throws InvalidInputException if {@code rows} is negative
     */
    public static Features ofRows(int rows) {
        return new Features(Checks.atLeast("the number of rows", rows, 0), Map.of());
    }

    /** The rows of one or more tables in turn. Each must have the columns of the first. */
    public static Features concat(List<Features> parts) {
        Checks.atLeast("the number of tables", parts.size(), 1);
        int rows = parts.stream().mapToInt(Features::rows).sum();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : parts.get(0).names()) {
            double[] column = new double[rows];
            int filled = 0;
            for (Features part : parts) {
                System.arraycopy(part.columnUnsafe(name), 0, column, filled, part.rows);
                filled += part.rows;
            }
            columns.put(name, column);
        }
        return new Features(rows, columns);
    }

    /**
     * A copy with one more column.
     *
     * @throws InvalidInputException if the name is blank or taken, a value is infinite, or there is not a value for
     *     each row
     */
    public Features with(String name, double[] values) {
        Checks.between("the length of '" + name + "'", values.length, rows, rows);
        return with(name, row -> values[row]);
    }

    /**
     * A copy with one more column, whose value is given for each row from 0.
     *
     * @throws InvalidInputException if the name is blank or taken, or a value is infinite
     */
    public Features with(String name, IntToDoubleFunction valueOfRow) {
        double[] column = new double[rows];
        for (int row = 0; row < rows; row++) {
            column[row] = valueOfRow.applyAsDouble(row);
            if (Double.isInfinite(column[row])) {
                throw new InvalidInputException("'" + name + "' is infinite in row " + (row + 1));
            }
        }
        Map<String, double[]> more = new LinkedHashMap<>(columns);
        if (more.put(Checks.notBlank("a column's name", name), column) != null) {
            throw new InvalidInputException("two columns are named '" + name + "'");
        }
        return new Features(rows, more);
    }

    /** Only these columns, in this order. */
    public Features select(List<String> names) {
        Map<String, double[]> kept = new LinkedHashMap<>();
        names.forEach(name -> kept.put(name, columnUnsafe(name)));
        return new Features(rows, kept);
    }

    /** These rows in this order, with repeats if any. */
    public Features subset(int[] keptRows) {
        Arrays.stream(keptRows).forEach(row -> Checks.between("a row's index", row, 0, rows - 1));
        Features subset = ofRows(keptRows.length);
        for (Map.Entry<String, double[]> column : columns.entrySet()) {
            double[] values = column.getValue();
            subset = subset.with(column.getKey(), row -> values[keptRows[row]]);
        }
        return subset;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The columns' names, in the order added. */
    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** A copy of one column. */
    public double[] column(String name) {
        return columnUnsafe(name).clone();
    }

    /** The column itself, which must not be changed. */
    double[] columnUnsafe(String name) {
        double[] column = columns.get(name);
        if (column == null) {
            String others = columns.size() > MOST_LISTED ? " among the " + columns.size() : ", only " + names();
            throw new InvalidInputException("there is no column '" + name + "'" + others);
        }
        return column;
    }

    /** Refuses a target that a regressor cannot learn from these rows. */
    void checkTarget(double[] target) {
        Checks.atLeast("the number of rows", rows, 1);
        Checks.between("the length of the target", target.length, rows, rows);
        for (int row = 0; row < rows; row++) {
            if (!Double.isFinite(target[row])) {
                Checks.finite("the target in row " + (row + 1), target[row]);
            }
        }
    }

    @Override
    public String toString() {
        return rows + " rows of " + names();
    }
}
