package org.surgecast.spark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.schema.Type;

/** Compares Parquet with the local engine's CSV, whose numbers have full precision. It needs no session. */
final class Parquet {
    private Parquet() {}

    static void assertSame(Path spark, Path local, String... tables) throws IOException {
        for (String table : tables) {
            List<Group> actual = rows(spark.resolve(table + ".parquet"));
            List<NamedCsvRecord> expected;
            try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(local.resolve(table + ".csv"))) {
                expected = csv.stream().toList();
            }
            if (expected.isEmpty() || actual.size() != expected.size()) {
                throw new AssertionError(table + " has " + actual.size() + " rows, and locally " + expected.size());
            }
            for (int row = 0; row < actual.size(); row++) {
                if (!same(actual.get(row), expected.get(row))) {
                    throw new AssertionError(table + " has\n" + actual.get(row) + "but locally " + expected.get(row));
                }
            }
        }
    }

    private static boolean same(Group row, NamedCsvRecord local) {
        List<Type> columns = row.getType().getFields();
        return columns.stream().map(Type::getName).toList().equals(local.getHeader())
                && columns.stream().allMatch(column -> same(row, column, local.getField(column.getName())));
    }

    private static boolean same(Group row, Type column, String cell) {
        String name = column.getName();
        if (row.getFieldRepetitionCount(name) == 0) {
            return cell.isEmpty();
        }
        return switch (column.asPrimitiveType().getPrimitiveTypeName()) {
            case DOUBLE -> row.getDouble(name, 0) == Double.parseDouble(cell);
            case INT64 -> row.getLong(name, 0) == Long.parseLong(cell);
            default -> Objects.equals(row.getString(name, 0), cell);
        };
    }

    private static List<Group> rows(Path folder) throws IOException {
        List<Group> rows = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path part : files.filter(file -> file.toString().endsWith(".parquet"))
                    .sorted()
                    .toList()) {
                try (ParquetReader<Group> reader = ParquetReader.builder(
                                new GroupReadSupport(), new org.apache.hadoop.fs.Path(part.toUri()))
                        .build()) {
                    for (Group row = reader.read(); row != null; row = reader.read()) {
                        rows.add(row);
                    }
                }
            }
        }
        return rows;
    }
}
