package org.surgecast.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.internal.time.Stamps;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearlyCovariates;

/**
 * Reads {@link YearlyCovariates} from a table with the column {@code year}, then {@code origin}, {@code destination},
 * both or neither, and a column of numbers for each covariate. A cell that is empty or {@code NA} gives no value.
 *
 * @since 0.2.0
 */
public final class CovariateTables {
    private static final Set<String> NO_VALUE = Set.of("", "na", "n/a", "nan", "..", ":");

    private record Cell(String name, String destination, String origin, int year, Numbers.Value value, int line) {}

    private CovariateTables() {}

    /**
     * Reads CSV, TSV, gzip or xlsx, and detects its format.
     *
     * @throws InvalidInputException naming the file and line, if a cell is malformed or a value is given twice
     */
    public static YearlyCovariates read(Path file) {
        return read(file, TableFormat.detected(), note -> {});
    }

    /**
     * As {@link #read(Path)}, in this format, with a note for each thing that was skipped or assumed.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     */
    public static YearlyCovariates read(Path file, TableFormat format, Consumer<? super ReadingNote> notes) {
        return Table.read(file, format, Headings.naming("year"), table -> {
            Numbers numbers = Numbers.ofMeasures(table);
            List<Cell> cells = cellsOf(table, numbers);
            numbers.decide();
            YearlyCovariates.Builder builder = YearlyCovariates.builder();
            for (Cell cell : cells) {
                try {
                    add(cell, numbers.settle(cell.value.number(), cell.value.doubt()), builder);
                } catch (InvalidInputException refused) {
                    throw new RowException(cell.line, String.valueOf(refused.getMessage()));
                }
            }
            table.account().notes().forEach(notes);
            return builder.build();
        });
    }

    private static List<Cell> cellsOf(Table table, Numbers numbers) {
        List<String> header = table.header();
        int year = table.column("year");
        int destination = Headings.has(header, "destination") ? table.column("destination") : -1;
        int origin = Headings.has(header, "origin") ? table.column("origin") : -1;
        // R and pandas write row numbers under an empty heading.
        int[] columns = IntStream.range(0, header.size())
                .filter(i -> i != year
                        && i != destination
                        && i != origin
                        && !header.get(i).isEmpty())
                .toArray();
        if (columns.length == 0) {
            throw new InvalidInputException("there is no column for a covariate in " + table.describeHeader());
        }
        List<Cell> cells = new ArrayList<>();
        table.forEachRow(row -> {
            for (int column : columns) {
                String text = row.get(column);
                if (NO_VALUE.contains(Text.fold(text))) {
                    continue;
                }
                Numbers.Value value = numbers.parse(text);
                if (value == null) {
                    throw new InvalidInputException("the covariate " + Text.quote(header.get(column))
                            + " must be a number, but is " + Text.quote(text));
                }
                cells.add(new Cell(
                        Text.tidy(header.get(column)),
                        placeIn(row, destination),
                        placeIn(row, origin),
                        yearOf(row.get(year)),
                        value,
                        table.line()));
            }
        });
        for (int column : columns) {
            String name = Text.tidy(header.get(column));
            if (cells.stream().noneMatch(cell -> cell.name.equals(name))) {
                throw new InvalidInputException("the covariate " + Text.quote(name) + " has no values");
            }
        }
        return cells;
    }

    private static String placeIn(List<String> row, int column) {
        return column < 0 ? "" : Checks.notBlank("a place", Text.tidy(row.get(column)));
    }

    private static int yearOf(String cell) {
        Stamp stamp = Stamps.of(cell);
        if (stamp == null || !stamp.isWholeYear()) {
            throw new InvalidInputException("the year must have four digits, but is " + Text.quote(cell));
        }
        return stamp.year();
    }

    private static void add(Cell cell, double value, YearlyCovariates.Builder builder) {
        if (cell.destination.isEmpty() && cell.origin.isEmpty()) {
            builder.byYear(cell.name, cell.year, value);
        } else if (cell.destination.isEmpty()) {
            builder.byOrigin(cell.name, cell.origin, cell.year, value);
        } else if (cell.origin.isEmpty()) {
            builder.byDestination(cell.name, cell.destination, cell.year, value);
        } else {
            builder.bySeries(cell.name, new SeriesKey(cell.destination, cell.origin), cell.year, value);
        }
    }
}
