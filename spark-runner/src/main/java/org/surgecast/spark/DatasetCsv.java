package org.surgecast.spark;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;

/** A Dataset as CSV text, fetched a partition at a time, so that the reader of files can read it. */
final class DatasetCsv {
    /** A number with this many decimals could be taken for one with a thousands separator. */
    private static final int DOUBTFUL_DECIMALS = 3;

    private DatasetCsv() {}

    /** Leaves out nested and binary columns. The stream needs no closing. */
    static InputStream of(Dataset<?> rows) {
        StructField[] fields = rows.schema().fields();
        List<String> headings = new ArrayList<>();
        List<Column> cells = new ArrayList<>();
        for (int i = 0; i < fields.length; i++) {
            if (fitsACell(fields[i].dataType())) {
                headings.add(fields[i].name());
                cells.add(asNumberOrText(functions.col(placeOf(i)), fields[i].dataType()));
            }
        }
        if (cells.isEmpty()) {
            throw new InvalidInputException(
                    "no column holds text, numbers or dates: " + rows.schema().simpleString());
        }
        // By place, since a name may have a dot or be there twice.
        Iterator<Row> body = rows.toDF(IntStream.range(0, fields.length)
                        .mapToObj(DatasetCsv::placeOf)
                        .toArray(String[]::new))
                .select(cells.toArray(Column[]::new))
                .toLocalIterator();
        return new SequenceInputStream(line(headings.stream().map(DatasetCsv::cell)), lines(body));
    }

    private static String placeOf(int column) {
        return "c" + column;
    }

    private static boolean fitsACell(DataType type) {
        return !(type instanceof StructType
                || type instanceof ArrayType
                || type instanceof MapType
                || type instanceof BinaryType);
    }

    /** A time becomes its day in the session's time zone, which Spark spells as ISO does. */
    private static Column asNumberOrText(Column column, DataType type) {
        if (type instanceof NumericType) {
            return column;
        }
        boolean time = type.equals(DataTypes.TimestampType) || type.equals(DataTypes.TimestampNTZType);
        return (time ? column.cast(DataTypes.DateType) : column).cast(DataTypes.StringType);
    }

    @SuppressWarnings("JdkObsolete") // It is the only lazy source that SequenceInputStream takes.
    private static InputStream lines(Iterator<Row> rows) {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            @Override
            public boolean hasMoreElements() {
                return rows.hasNext();
            }

            @Override
            public InputStream nextElement() {
                Row row = rows.next();
                return line(IntStream.range(0, row.length()).mapToObj(i -> cell(row.get(i))));
            }
        });
    }

    private static InputStream line(Stream<String> cells) {
        return new ByteArrayInputStream(
                cells.collect(Collectors.joining(",", "", "\n")).getBytes(StandardCharsets.UTF_8));
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        return value instanceof Number number
                ? exactly(number)
                : '"' + value.toString().replace("\"", "\"\"") + '"';
    }

    private static String exactly(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return number.toString();
        }
        // A float's own text would read back as another double.
        String digits = number instanceof Float ? Double.toString(number.doubleValue()) : number.toString();
        BigDecimal plain = new BigDecimal(digits).stripTrailingZeros();
        return plain.toPlainString() + (plain.scale() == DOUBTFUL_DECIMALS ? "0" : "");
    }
}
