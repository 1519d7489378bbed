package org.surgecast.survival.internal.input;

import java.util.function.DoublePredicate;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** Checks of columns that name the row at fault, counted from 1. */
public final class RowChecks {
    private RowChecks() {}

    /** Names a cell for a message, with rows counted from 1. */
    public static String place(String column, int row) {
        return "'" + column + "' in row " + (row + 1);
    }

    /** The label, if it is neither null nor blank. */
    public static String label(String column, int row, @Nullable String label) {
        if (label == null || label.isBlank()) {
            throw new InvalidInputException(place(column, row) + " must not be blank");
        }
        return label;
    }

    /** A copy, if all are finite. */
    public static double[] finite(String name, double[] values, int rows) {
        return checked(name, values, rows, x -> true, Checks::finite);
    }

    /** A copy, if all are finite and 0 or more. */
    public static double[] notNegative(String name, double[] values, int rows) {
        return checked(name, values, rows, x -> x >= 0, Checks::notNegative);
    }

    /** A copy, if all are finite and above 0. */
    public static double[] positive(String name, double[] values, int rows) {
        return checked(name, values, rows, x -> x > 0, Checks::positive);
    }

    public static void length(String name, int length, int rows) {
        if (length != rows) {
            throw new InvalidInputException("'" + name + "' has " + length + " rows, but 'time' has " + rows);
        }
    }

    /** The quick test spares building a cell's name unless the check, which words the error, is going to fail. */
    private static double[] checked(
            String name, double[] values, int rows, DoublePredicate quick, ToDoubleBiFunction<String, Double> check) {
        length(name, values.length, rows);
        double[] copy = values.clone();
        for (int row = 0; row < rows; row++) {
            if (!Double.isFinite(copy[row]) || !quick.test(copy[row])) {
                copy[row] = check.applyAsDouble(RowChecks.place(name, row), copy[row]);
            }
        }
        return copy;
    }
}
