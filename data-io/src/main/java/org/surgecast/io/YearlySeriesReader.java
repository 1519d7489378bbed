package org.surgecast.io;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.panel.Role;
import org.surgecast.io.internal.panel.RowFilter;
import org.surgecast.io.internal.panel.SeriesAssembly;
import org.surgecast.io.internal.panel.Settings;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.YearlySeries;

/**
 * Reads one yearly series from CSV, TSV, gzip or xlsx: a row a year, or one row with years across.
 *
 * <pre>{@code
 * YearlySeries net = YearlySeriesReader.of("INTERNATIONALMIG", YearBasis.JULY_TO_JUNE)
 *         .where("NAME", "North Dakota")
 *         .read(file);
 * }</pre>
 *
 * <p>Columns and numbers are read as {@link PanelReader} reads them, but values may be negative, and nothing is summed.
 * An empty value is unknown, and so is a year without a row. Immutable.
 */
public final class YearlySeriesReader {
    private static final JavaHints HINTS = JavaHints.FORMAT
            .with("--count-column", "YearlySeriesReader.of")
            .with("--year-prefix", "YearlySeriesReader.of")
            .with("--year-basis", "YearlySeriesReader.of")
            .with("--year-column", "YearlySeriesReader.withYearColumn")
            .with("--keep-years", "YearlySeriesReader.withKeptYears")
            .with("--where", "YearlySeriesReader.where");

    private final Settings settings;
    private final YearBasis yearBasis;

    private YearlySeriesReader(Settings settings, YearBasis yearBasis) {
        this.settings = settings;
        this.yearBasis = Objects.requireNonNull(yearBasis, "yearBasis");
    }

    /**
     * Reads this column, or the columns headed by this text and a year.
     *
     * @throws InvalidInputException if {@code valueColumn} is blank
     */
    public static YearlySeriesReader of(String valueColumn, YearBasis yearBasis) {
        return of(yearBasis)
                .with(copy -> copy.columns.put(Role.COUNT, Checks.notBlank("the value column", valueColumn)));
    }

    /** Reads the only column of values, or the columns headed by years. */
    public static YearlySeriesReader of(YearBasis yearBasis) {
        return new YearlySeriesReader(new Settings(), yearBasis);
    }

    /** Reads files of this format, instead of detecting all of it. */
    public YearlySeriesReader withFormat(TableFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /**
     * Takes the years from this column.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public YearlySeriesReader withYearColumn(String name) {
        return with(copy -> copy.columns.put(Role.YEAR, Checks.notBlank("the year column", name)));
    }

    /** Leaves out the values of other years. */
    public YearlySeriesReader withKeptYears(int first, int lastInclusive) {
        return with(copy -> copy.keepYears(first, lastInclusive));
    }

    /** Keeps only the rows that have this text in this column, to pick one series out of several. */
    public YearlySeriesReader where(String column, String text) {
        return with(copy -> copy.conditions.add(new RowFilter.Condition(column, text, true)));
    }

    /**
     * Reads the whole file.
     *
     * @throws InvalidInputException naming the file, and the line where there is one, if no row is kept, a year comes
     *     twice or a cell is malformed
     */
    public YearlySeries read(Path file) {
        return read(file, note -> {});
    }

    /**
     * As {@link #read(Path)}, and hands over a note for each thing that was skipped or assumed.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     */
    public YearlySeries read(Path file, Consumer<? super ReadingNote> notes) {
        return SeriesAssembly.read(Input.of(file), settings, HINTS, yearBasis, notes);
    }

    private YearlySeriesReader with(Consumer<Settings> change) {
        return new YearlySeriesReader(settings.with(change), yearBasis);
    }
}
