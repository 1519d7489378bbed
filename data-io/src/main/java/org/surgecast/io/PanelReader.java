package org.surgecast.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Log;
import org.surgecast.io.internal.panel.PanelAssembly;
import org.surgecast.io.internal.panel.Role;
import org.surgecast.io.internal.panel.RowFilter;
import org.surgecast.io.internal.panel.Settings;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.YearBasis;

/**
 * Reads a panel from a file as its publisher or its typist left it: CSV, TSV, gzip, zip or xlsx, long or as a pivot, by
 * year, quarter, month or day.
 *
 * <pre>{@code
 * ArrivalsPanel panel = PanelReader.defaults().where("unit", "PER").read(file, System.err::println);
 * }</pre>
 *
 * <p>The header and the columns are detected unless stated. A part of a year is never taken for the year, totals and
 * regions are skipped, and rows of one key are summed where another column tells them apart. What is ambiguous is
 * refused. A message names the command's option that settles it, and then the method here or in {@link TableFormat}.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class PanelReader {
    private static final PanelReader DEFAULTS = new PanelReader(new Settings());
    private static final JavaHints HINTS = JavaHints.FORMAT
            .with("--destination-column", "PanelReader.withDestinationColumn")
            .with("--origin-column", "PanelReader.withOriginColumn")
            .with("--year-column", "PanelReader.withYearColumn")
            .with("--count-column", "PanelReader.withCountColumn")
            .with("--year-prefix", "PanelReader.withYearPrefix")
            .with("--year-basis", "PanelReader.withYearBasis")
            .with("--keep-years", "PanelReader.withKeptYears")
            .with("--where", "PanelReader.where")
            .with("--keep-name", "PanelReader.withKeptName")
            .with("--sum-over", "PanelReader.withSumOver")
            .with("--sum-repeats", "PanelReader.withRepeatsSummed")
            .with("--first-month", "PanelReader.withFirstMonthOfYear")
            .with("--date-order", "PanelReader.withDayFirst")
            .with("--part-years-as-whole", "PanelReader.withPartYearsAsWhole")
            .with("--absent-as-zero", "PanelReader.withAbsentAsZero")
            .with("--absent-as-unknown", "PanelReader.withAbsentAsUnknown");

    private final Settings settings;

    private PanelReader(Settings settings) {
        this.settings = settings;
    }

    /**
     * A reader that detects the format, the columns and the year basis, within the limits of
     * {@link TableFormat#detected()}. It keeps all years, skips totals and regions, and takes a part year as unknown.
     * An absent row is zero, unless a large destination has no rows at all in that period.
     */
    public static PanelReader defaults() {
        return DEFAULTS;
    }

    /** Reads files of this format, instead of detecting all of it. */
    public PanelReader withFormat(TableFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /**
     * Takes the destinations from this column.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public PanelReader withDestinationColumn(String name) {
        return with(Role.DESTINATION, name);
    }

    /**
     * Takes the origins from this column.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public PanelReader withOriginColumn(String name) {
        return with(Role.ORIGIN, name);
    }

    /**
     * Takes the years from this column.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public PanelReader withYearColumn(String name) {
        return with(Role.YEAR, name);
    }

    /**
     * Takes the counts from this column.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public PanelReader withCountColumn(String name) {
        return with(Role.COUNT, name);
    }

    /**
     * Reads the columns headed by this text and a year, such as {@code INTERNATIONALMIG2024}.
     *
     * @throws InvalidInputException if {@code prefix} is blank
     */
    public PanelReader withYearPrefix(String prefix) {
        return with(copy -> copy.yearPrefix = Checks.notBlank("the prefix of years", prefix));
    }

    /** States the basis, which otherwise is what the file shows, or else calendar years. */
    public PanelReader withYearBasis(YearBasis basis) {
        return with(copy -> copy.yearBasis = Objects.requireNonNull(basis, "basis"));
    }

    /**
     * Leaves out the counts of other years.
     *
     * @throws InvalidInputException if the last year is before the first
     */
    public PanelReader withKeptYears(int first, int lastInclusive) {
        return with(copy -> copy.keepYears(first, lastInclusive));
    }

    /** Keeps only the rows with this text in this column, in any letter case. Texts for one column are alternatives. */
    public PanelReader where(String column, String text) {
        return with(copy -> copy.conditions.add(new RowFilter.Condition(column, text, true)));
    }

    /** Leaves out the rows with this text in this column. */
    public PanelReader whereNot(String column, String text) {
        return with(copy -> copy.conditions.add(new RowFilter.Condition(column, text, false)));
    }

    /**
     * Reads this destination or origin as a place of its own, though its name is that of a region.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public PanelReader withKeptName(String name) {
        return with(copy -> copy.keptNames.add(Checks.notBlank("the name to keep", name)));
    }

    /**
     * Adds up the rows that differ in this column, though it seems to hold units, population types or notes.
     *
     * @throws InvalidInputException if {@code column} is blank
     */
    public PanelReader withSumOver(String column) {
        return with(copy -> copy.summedColumns.add(Checks.notBlank("the column to sum over", column)));
    }

    /** Adds up the rows of one key that no column tells apart, as in a file with a row for each family. */
    public PanelReader withRepeatsSummed() {
        return with(copy -> copy.sumRepeats = true);
    }

    /** Takes a year without a row as unknown instead of zero. */
    public PanelReader withAbsentAsUnknown() {
        return withAbsent(true);
    }

    /**
     * Takes every period without a row as zero. By default, it is unknown where the destination has no rows at all and
     * is too large for that.
     *
     * @since 0.2.0
     */
    public PanelReader withAbsentAsZero() {
        return withAbsent(false);
    }

    /**
     * Takes a year's count as whole, though the file calls it partial, as in "2025 (YTD)" or "as of 30 June 2025".
     *
     * @since 0.2.0
     */
    public PanelReader withPartYearsAsWhole() {
        return with(copy -> copy.partYearsWhole = true);
    }

    /**
     * States the month with which a fiscal year starts. The default is what the file shows, or else October.
     *
     * @since 0.2.0
     */
    public PanelReader withFirstMonthOfYear(Month month) {
        return with(copy -> copy.firstMonthOfYear = Objects.requireNonNull(month, "month"));
    }

    /**
     * States whether 01/02/2020 has its day first, for a file whose other dates do not show it.
     *
     * @since 0.2.0
     */
    public PanelReader withDayFirst(boolean dayFirst) {
        return with(copy -> copy.dayFirst = dayFirst);
    }

    /**
     * Reads the whole file.
     *
     * @throws InvalidInputException naming the file, and the line where there is one, if it is missing, damaged,
     *     ambiguous or past a limit, or has a row that {@link PanelBuilder#add} refuses
     */
    public ArrivalsPanel read(Path file) {
        return inspect(file).panel();
    }

    /**
     * As {@link #read(Path)}, and hands over a note for each thing that was summed, skipped or assumed.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     */
    public ArrivalsPanel read(Path file, Consumer<? super ReadingNote> notes) {
        PanelReading reading = assemble(List.of(Input.of(file)));
        reading.notes().forEach(notes);
        return reading.panel();
    }

    /**
     * As {@link #read(Path)}, and keeps the notes, the file's hash and which rows it had.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     */
    public PanelReading inspect(Path file) {
        return logged(List.of(Input.of(file)));
    }

    /**
     * Reads several downloads as one panel. Where they overlap, the later one wins, with a note.
     *
     * @throws InvalidInputException as for one file, or if their kinds of year differ
     * @since 0.2.0
     */
    public PanelReading inspectAll(List<Path> files) {
        return logged(files.stream().map(Input::of).toList());
    }

    /**
     * As {@link #read(Path)}, from a stream such as an upload. It is read to its end, and stays open.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     * @since 0.2.0
     */
    public ArrivalsPanel read(InputStream bytes) {
        return inspect(bytes).panel();
    }

    /**
     * As {@link #read(Path, Consumer)}, from a stream.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     * @since 0.2.0
     */
    public ArrivalsPanel read(InputStream bytes, Consumer<? super ReadingNote> notes) {
        PanelReading reading = assemble(List.of(Input.of(bytes)));
        reading.notes().forEach(notes);
        return reading.panel();
    }

    /**
     * As {@link #inspect(Path)}, from a stream.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     * @since 0.2.0
     */
    public PanelReading inspect(InputStream bytes) {
        return logged(List.of(Input.of(bytes)));
    }

    /** For a caller who gave no listener for the notes. */
    private PanelReading logged(List<Input> inputs) {
        PanelReading reading = assemble(inputs);
        Log.notes(reading.panel().notes());
        return reading;
    }

    private PanelReading assemble(List<Input> inputs) {
        return Log.timed("reading", () -> new PanelReading(PanelAssembly.read(inputs, settings, HINTS)));
    }

    private PanelReader withAbsent(boolean unknown) {
        return with(copy -> {
            copy.absentUnknown = unknown;
            copy.absentZero = !unknown;
        });
    }

    private PanelReader with(Role role, String name) {
        return with(copy -> copy.columns.put(role, Checks.notBlank("the " + role + " column", name)));
    }

    private PanelReader with(Consumer<Settings> change) {
        return new PanelReader(settings.with(change));
    }
}
