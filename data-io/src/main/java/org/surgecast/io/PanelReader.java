package org.surgecast.io;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.panel.PanelAssembly;
import org.surgecast.io.internal.panel.Role;
import org.surgecast.io.internal.panel.RowFilter;
import org.surgecast.io.internal.panel.Settings;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.YearBasis;

/**
 * Reads a panel from a file as its publisher or its typist left it: CSV, TSV, gzip or xlsx, long or with years across.
 *
 * <pre>{@code
 * PanelReading reading = Panels.reader().where("unit", "PER").readWithAccount(file);
 * reading.account().forEach(System.err::println);
 * }</pre>
 *
 * <p>The header and the columns are detected unless stated. Withheld cells stay unknown, totals and regions are
 * skipped, and rows of one key are summed where another column tells them apart. What is ambiguous is refused. A
 * message names the command's option that settles it; each has a method here or in {@link TableFormat}.
 *
 * <p>Immutable and safe to share between threads. Start from {@link Panels#reader()}.
 */
public final class PanelReader {
    static final PanelReader DEFAULT = new PanelReader(new Settings());

    private final Settings settings;

    private PanelReader(Settings settings) {
        this.settings = settings;
    }

    public PanelReader withFormat(TableFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    public PanelReader withDestinationColumn(String name) {
        return with(Role.DESTINATION, name);
    }

    public PanelReader withOriginColumn(String name) {
        return with(Role.ORIGIN, name);
    }

    public PanelReader withYearColumn(String name) {
        return with(Role.YEAR, name);
    }

    public PanelReader withCountColumn(String name) {
        return with(Role.COUNT, name);
    }

    /** Reads the columns headed by this text and a year, such as {@code INTERNATIONALMIG2024}. */
    public PanelReader withYearPrefix(String prefix) {
        return with(copy -> copy.yearPrefix = Checks.notBlank("the prefix of years", prefix));
    }

    /** States the basis, which otherwise is what the file shows, or else calendar years. */
    public PanelReader withYearBasis(YearBasis basis) {
        return with(copy -> copy.yearBasis = Objects.requireNonNull(basis, "basis"));
    }

    /** Leaves out the counts of other years. */
    public PanelReader withKeptYears(int first, int lastInclusive) {
        Checks.atLeast("the last year to keep", lastInclusive, first);
        return with(copy -> {
            copy.firstYear = first;
            copy.lastYear = lastInclusive;
        });
    }

    /** Keeps only the rows with this text in this column, in any letter case. Texts for one column are alternatives. */
    public PanelReader where(String column, String text) {
        return with(copy -> copy.conditions.add(new RowFilter.Condition(column, text, true)));
    }

    /** Leaves out the rows with this text in this column. */
    public PanelReader whereNot(String column, String text) {
        return with(copy -> copy.conditions.add(new RowFilter.Condition(column, text, false)));
    }

    /** Reads this destination or origin as a place of its own, though its name is that of a region. */
    public PanelReader withKeptName(String name) {
        return with(copy -> copy.keptNames.add(Checks.notBlank("the name to keep", name)));
    }

    /** Adds up the rows that differ in this column, though it seems to hold units, population types or notes. */
    public PanelReader withSumOver(String column) {
        return with(copy -> copy.summedColumns.add(Checks.notBlank("the column to sum over", column)));
    }

    /** Adds up the rows of one key that no column tells apart, as in a file with a row for each family. */
    public PanelReader withRepeatsSummed() {
        return with(copy -> copy.sumRepeats = true);
    }

    /** Takes a year without a row as unknown instead of zero. */
    public PanelReader withAbsentAsUnknown() {
        return with(copy -> copy.absentUnknown = true);
    }

    /** The panel of {@link #readWithAccount}, for a file that you know. */
    public ArrivalsPanel read(Path file) {
        return readWithAccount(file).panel();
    }

    /**
     * Reads the whole file, and tells what was summed, skipped and assumed.
     *
     * @throws InvalidInputException naming the file, and the line where there is one, if it is missing, damaged,
     *     ambiguous or past a limit, or has a row that {@link PanelBuilder#add} refuses
     */
    public PanelReading readWithAccount(Path file) {
        return new PanelReading(PanelAssembly.read(file, settings));
    }

    private PanelReader with(Role role, String name) {
        return with(copy -> copy.columns.put(role, Checks.notBlank("the " + role + " column", name)));
    }

    private PanelReader with(Consumer<Settings> change) {
        return new PanelReader(settings.with(change));
    }
}
