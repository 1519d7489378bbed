package org.surgecast.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.OutputTable;

/** Turns the rows of a CSV table into a Dataset. A column takes the Java type of its cells, whatever their values. */
final class Frames {
    /** A task carries its rows, and Spark limits a task's size. */
    private static final int ROWS_PER_TASK = 100_000;

    private Frames() {}

    static Dataset<Row> of(SparkSession spark, OutputTable table) {
        List<Object[]> cells = new ArrayList<>();
        table.forEachRow(row -> cells.add(row.toArray()));
        String[] names = table.columns().toArray(String[]::new);
        DataType[] types = new DataType[names.length];
        StructType schema = new StructType();
        for (int column = 0; column < names.length; column++) {
            types[column] = typeOf(cells, column);
            schema = schema.add(names[column], types[column]);
        }
        List<Row> rows = cells.stream().map(row -> typed(row, types)).toList();
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        return spark.createDataFrame(context.parallelize(rows, 1 + rows.size() / ROWS_PER_TASK), schema);
    }

    private static DataType typeOf(List<Object[]> rows, int column) {
        boolean numbers = false;
        boolean reals = false;
        for (Object[] row : rows) {
            Object cell = row[column];
            if (cell instanceof Number) {
                numbers = true;
                reals |= !(cell instanceof Integer || cell instanceof Long);
            } else if (!cell.equals("")) {
                return DataTypes.StringType;
            }
        }
        if (!numbers) {
            return DataTypes.StringType;
        }
        return reals ? DataTypes.DoubleType : DataTypes.LongType;
    }

    private static Row typed(Object[] cells, DataType[] types) {
        @Nullable Object[] values = new Object[cells.length];
        for (int column = 0; column < cells.length; column++) {
            values[column] = typed(cells[column], types[column]);
        }
        return RowFactory.create(values);
    }

    private static @Nullable Object typed(Object cell, DataType type) {
        if (type.equals(DataTypes.StringType)) {
            return cell.toString();
        }
        if (!(cell instanceof Number number) || Double.isNaN(number.doubleValue())) {
            return null;
        }
        if (type.equals(DataTypes.LongType)) {
            return number.longValue();
        }
        return number.doubleValue();
    }
}
