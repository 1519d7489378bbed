package org.surgecast.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.surgecast.InvalidInputException;
import org.surgecast.io.PanelReader;
import org.surgecast.io.PanelReading;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;

/**
 * Collects a panel on the driver from a Dataset, which a {@link PanelReader} reads as it would the same table in a CSV
 * file: totals and regions are skipped, a null count is unknown, and cautions become the panel's notes. Line 2 in a
 * message is the first row.
 */
public final class SparkPanels {
    private static final List<String> KEYS = List.of("destination", "origin", "year");
    private static final List<String> COLUMNS = List.of("destination", "origin", "year", "arrivals");
    private static final String STREAM = "the stream";

    /** The limits are for files from strangers, and a Dataset is the caller's own. */
    private static final PanelReader UNLIMITED = PanelReader.defaults()
            .withFormat(TableFormat.detected().withMaxBytes(Long.MAX_VALUE).withMaxRows(Integer.MAX_VALUE));

    private SparkPanels() {}

    /**
     * A panel of calendar years from the columns {@code destination}, {@code origin}, {@code year} and
     * {@code arrivals}, in any order and case. Others are ignored.
     *
     * @throws InvalidInputException naming the column that is missing, or the row that is bad
     */
    public static ArrivalsPanel read(Dataset<?> rows) {
        return inspect(fourColumnsOf(rows), UNLIMITED).panel();
    }

    /**
     * As {@link #read(Dataset)}, into a builder such as {@code ArrivalsPanel.builder().absentAsUnknown()}.
     *
     * @throws InvalidInputException as {@link #read(Dataset)} does
     */
    public static ArrivalsPanel read(Dataset<?> rows, PanelBuilder panel) {
        byte[] csv;
        try {
            csv = csvOf(fourColumnsOf(rows)).readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        // What an absent row means is the builder's to say. Such a year is the one on which two readings differ.
        PanelReading reading = inspect(new ByteArrayInputStream(csv), UNLIMITED);
        ArrivalsPanel stated = inspect(new ByteArrayInputStream(csv), UNLIMITED.withAbsentAsUnknown())
                .panel();
        for (ArrivalsSeries series : reading.panel().series()) {
            addRows(series, stated.series(series.key()), panel);
        }
        return panel.build().withNotes(reading.panel().notes());
    }

    /**
     * Reads any layout that the reader knows, with its notes. All columns count but nested and binary ones. A time is
     * its day in the session's time zone.
     *
     * @param reader whose format may set limits, but no separator, encoding, decimal mark, header row or sheet
     * @throws InvalidInputException as {@link PanelReader#read(java.nio.file.Path)} does
     * @since 0.2.0
     */
    public static PanelReading inspect(Dataset<?> rows, PanelReader reader) {
        return inspect(csvOf(rows), reader);
    }

    private static PanelReading inspect(InputStream csv, PanelReader reader) {
        try {
            return reader.inspect(csv);
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(
                    String.valueOf(refused.getMessage()).replaceFirst("^" + STREAM, "the table"), refused);
        }
    }

    /** A blank name in a file may repeat the one above it. Rows have no such order, and a rollup's null is a total. */
    private static InputStream csvOf(Dataset<?> rows) {
        for (String name : rows.columns()) {
            if (KEYS.contains(name.toLowerCase(Locale.ROOT))
                    && namesLike(rows, name).size() == 1) {
                for (Row row : rows.toDF().where(rows.col(name).isNull()).takeAsList(1)) {
                    throw new InvalidInputException("the row (" + row.mkString(", ") + "): the " + name + " is null");
                }
            }
        }
        return DatasetCsv.of(rows);
    }

    private static Dataset<Row> fourColumnsOf(Dataset<?> rows) {
        return rows.select(COLUMNS.stream().map(name -> column(rows, name)).toArray(Column[]::new));
    }

    private static Column column(Dataset<?> rows, String name) {
        List<String> found = namesLike(rows, name);
        if (found.size() != 1) {
            throw new InvalidInputException(
                    "the panel needs one column '" + name + "', but has " + Arrays.toString(rows.columns()));
        }
        return rows.col(found.get(0));
    }

    private static List<String> namesLike(Dataset<?> rows, String name) {
        return Arrays.stream(rows.columns()).filter(name::equalsIgnoreCase).toList();
    }

    private static void addRows(ArrivalsSeries series, ArrivalsSeries stated, PanelBuilder panel) {
        String destination = series.key().destination();
        String origin = series.key().origin();
        for (int year = series.firstYear(); year <= series.lastYear(); year++) {
            if (stated.isKnown(year)) {
                panel.add(destination, origin, year, stated.count(year));
            } else if (!series.isKnown(year)) {
                panel.addUnknown(destination, origin, year);
            }
        }
    }
}
