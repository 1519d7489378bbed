package org.surgecast.io.internal.result;

import java.util.function.Consumer;

/**
 * A result's columns and rows, for any file format.
 *
 * @param file where it goes
 * @param header the columns' names, with commas between them
 * @param body adds the rows
 */
public record ResultTable(ResultFile file, String header, Consumer<Rows> body) {
    /** Receives a table's rows in order. */
    @FunctionalInterface
    public interface Rows {
        /** Adds a row of numbers and text. Among numbers, NaN and empty text are unknown. */
        void row(Object... cells);
    }
}
