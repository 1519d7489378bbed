package org.surgecast.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.SurvivalLayout.Role;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;
import org.surgecast.survival.SurvivalData;

/**
 * Reads durations from CSV, TSV, gzip or xlsx: a header, then one row for each spell or part of one.
 *
 * <p>Columns are found by name, in any letter case; others are ignored. An event is 1, true or yes, and a censored row
 * 0, false or no. A covariate of text is categorical, with its first level in Unicode order as the reference. Missing
 * values, covariates that mix numbers and text, and levels that differ only as "Asia" and "asia" do are refused: no
 * row of data is dropped without {@link #withMissingDropped}. Files from R's {@code write.csv} and {@code write.table}
 * are read as they are.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class SurvivalReader {
    private static final JavaHints HINTS = JavaHints.FORMAT
            .with("--event-value", "SurvivalReader.withEventValue")
            .with("--drop-missing", "SurvivalReader.withMissingDropped");

    private final SurvivalLayout layout;
    private final TableFormat format;

    private SurvivalReader(SurvivalLayout layout, TableFormat format) {
        this.layout = layout;
        this.format = format;
    }

    /** A reader of these two columns. */
    public static SurvivalReader of(String timeColumn, String eventColumn) {
        return new SurvivalReader(SurvivalLayout.EMPTY, TableFormat.detected())
                .with(Role.TIME, List.of(timeColumn))
                .with(Role.EVENT, List.of(eventColumn));
    }

    /** A copy that reads these columns as the covariates, in this order. */
    public SurvivalReader withCovariates(List<String> columns) {
        return with(Role.COVARIATES, columns);
    }

    /**
     * A copy that takes the cells of a covariate, the strata, the clusters or the groups as levels, even 3. NA is
     * missing among numbers or if missing rows are dropped, and otherwise a level.
     */
    public SurvivalReader withCategorical(String column) {
        return withCategorical(column, SurvivalLayout.FIRST_LEVEL);
    }

    /** As {@link #withCategorical(String)}, for a covariate with this reference level. */
    public SurvivalReader withCategorical(String column, String referenceLevel) {
        return new SurvivalReader(layout.withReference(checked(column), referenceLevel.strip()), format);
    }

    /** A copy that reads {@linkplain SurvivalData#withEntry entries} from this column. */
    public SurvivalReader withEntry(String column) {
        return with(Role.ENTRY, List.of(column));
    }

    /** A copy that reads {@linkplain SurvivalData#withWeights weights} from this column. */
    public SurvivalReader withWeights(String column) {
        return with(Role.WEIGHTS, List.of(column));
    }

    /**
     * A copy that reads {@linkplain SurvivalData#withOffset offsets} from this column.
     *
     * @since 0.2.0
     */
    public SurvivalReader withOffset(String column) {
        return with(Role.OFFSET, List.of(column));
    }

    /** A copy that reads {@linkplain SurvivalData#withStrata strata} from this column. */
    public SurvivalReader withStrata(String column) {
        return withStrata(List.of(column));
    }

    /**
     * A copy with a stratum for each combination of the levels of these columns.
     *
     * @since 0.2.0
     */
    public SurvivalReader withStrata(List<String> columns) {
        return with(Role.STRATA, columns);
    }

    /** A copy that reads {@linkplain SurvivalData#withClusters clusters} from this column. */
    public SurvivalReader withClusters(String column) {
        return with(Role.CLUSTERS, List.of(column));
    }

    /**
     * A copy whose {@linkplain #readReport report} has a curve for each level of this column.
     *
     * @since 0.2.0
     */
    public SurvivalReader withGroups(String column) {
        return with(Role.GROUPS, List.of(column));
    }

    /**
     * A copy for which this value, in any letter case, is the event, and all others are censored. A file in which it
     * never occurs is refused.
     *
     * @throws InvalidInputException if {@code value} is blank
     * @since 0.2.0
     */
    public SurvivalReader withEventValue(String value) {
        return new SurvivalReader(
                layout.withEventValue(
                        Checks.notBlank("the event's value", value).strip()),
                format);
    }

    /**
     * A copy that leaves out each row with a missing value in a column that it reads, and counts them in a note.
     *
     * @since 0.2.0
     */
    public SurvivalReader withMissingDropped() {
        return new SurvivalReader(layout.withMissingDropped(), format);
    }

    /** A copy that reads files of this format, instead of detecting all of it. */
    public SurvivalReader withFormat(TableFormat tableFormat) {
        return new SurvivalReader(layout, tableFormat);
    }

    /**
     * Reads the whole file.
     *
     * @throws InvalidInputException naming the file, and the line and column of any cell at fault
     */
    public SurvivalData read(Path file) {
        return read(file, note -> {});
    }

    /**
     * As {@link #read(Path)}, and hands over a note for each thing that was skipped or assumed.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     */
    public SurvivalData read(Path file, Consumer<? super ReadingNote> notes) {
        return readReport(file, notes).data();
    }

    /**
     * As {@link #read(Path, Consumer)}, as a report that has the data, their groups and the notes, but no fit yet.
     *
     * @throws InvalidInputException as {@link #read(Path)} does
     * @since 0.2.0
     */
    public SurvivalReport readReport(Path file, Consumer<? super ReadingNote> notes) {
        layout.checkCategories();
        return Table.read(Input.of(file), format, HINTS, Headings.naming(layout.headings()), table -> {
            SurvivalRows rows = new SurvivalRows(table, layout);
            table.forEachRow(rows::add);
            SurvivalReport report = rows.build();
            List<ReadingNote> all = table.account().notes();
            all.forEach(notes);
            return report.withReadingNotes(all);
        });
    }

    private SurvivalReader with(Role role, List<String> columns) {
        return new SurvivalReader(
                layout.with(role, columns.stream().map(SurvivalReader::checked).toList()), format);
    }

    private static String checked(String column) {
        return Checks.notBlank("a column's name", column).strip();
    }
}
