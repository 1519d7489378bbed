package org.surgecast.spark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

/**
 * Collects a panel on the driver from a Dataset with the text columns {@code destination} and {@code origin} and the
 * numeric columns {@code year} and {@code arrivals}, in any order and case. Others are ignored. A null count is
 * unknown.
 */
public final class SparkPanels {
    private static final List<String> COLUMNS = List.of("destination", "origin", "year", "arrivals");
    private static final int YEAR = 2;
    private static final int ARRIVALS = 3;

    private SparkPanels() {}

    /**
     * A panel of calendar years, in which an absent row is zero.
     *
     * @throws InvalidInputException naming the column that is missing or of the wrong type, or the row that is bad
     */
    public static ArrivalsPanel read(Dataset<?> rows) {
        return read(rows, ArrivalsPanel.builder());
    }

    /** As {@link #read(Dataset)}, into a builder such as {@code ArrivalsPanel.builder().absentAsUnknown()}. */
    public static ArrivalsPanel read(Dataset<?> rows, PanelBuilder panel) {
        Column[] columns = IntStream.range(0, COLUMNS.size())
                .mapToObj(i -> column(rows, COLUMNS.get(i), i >= YEAR))
                .toArray(Column[]::new);
        for (Row row : rows.select(columns).collectAsList()) {
            try {
                add(row, panel);
            } catch (InvalidInputException refused) {
                throw new InvalidInputException(
                        "the row (" + row.mkString(", ") + "): " + refused.getMessage(), refused);
            }
        }
        return panel.build();
    }

    private static Column column(Dataset<?> rows, String name, boolean numeric) {
        List<StructField> found = Arrays.stream(rows.schema().fields())
                .filter(field -> field.name().equalsIgnoreCase(name))
                .toList();
        if (found.size() != 1) {
            throw new InvalidInputException(
                    "the panel needs one column '" + name + "', but has " + Arrays.toString(rows.columns()));
        }
        DataType type = found.get(0).dataType();
        if (!(numeric ? type instanceof NumericType : type instanceof StringType)) {
            throw new InvalidInputException("the column '" + name + "' must hold " + (numeric ? "numbers" : "text")
                    + ", but its type is " + type.simpleString());
        }
        return rows.col(found.get(0).name());
    }

    private static void add(Row row, PanelBuilder panel) {
        for (int key = 0; key < ARRIVALS; key++) {
            if (row.isNullAt(key)) {
                throw new InvalidInputException("the " + COLUMNS.get(key) + " is null");
            }
        }
        double year = ((Number) row.get(YEAR)).doubleValue();
        if (year != (int) year) {
            throw new InvalidInputException("the year must be a whole number of four digits");
        }
        if (row.isNullAt(ARRIVALS)) {
            panel.addUnknown(row.getString(0), row.getString(1), (int) year);
        } else {
            panel.add(row.getString(0), row.getString(1), (int) year, ((Number) row.get(ARRIVALS)).doubleValue());
        }
    }
}
