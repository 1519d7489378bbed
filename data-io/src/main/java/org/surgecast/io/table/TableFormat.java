package org.surgecast.io.table;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * How a file holds its table, and how large it may be. Whatever is not stated here is detected from the content.
 *
 * <pre>{@code
 * PanelReader.defaults().withFormat(TableFormat.detected().withSheet("Table 14")).read(file);
 * }</pre>
 *
 * <p>Immutable.
 */
public final class TableFormat {
    private static final TableFormat DETECTED = new TableFormat();

    private @Nullable String sheet;
    private @Nullable Integer headerRow;
    private @Nullable Character separator;
    private @Nullable Charset encoding;
    private @Nullable Character decimalMark;
    private long maxBytes = 1L << 30;
    private int maxRows = 10_000_000;
    private int maxLineLength = 1 << 20;

    private TableFormat() {}

    /** Detects everything, within 1 GiB, 10 million rows and 1,048,576 characters a line. */
    public static TableFormat detected() {
        return DETECTED;
    }

    /**
     * Reads this sheet of a workbook, or this member of a zip, by its name in any letter case. A member's folder and
     * extension may be left out. A sheet of one of a zip's workbooks is named as in {@code 2023.xlsx/Table 14}.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public TableFormat withSheet(String name) {
        return with(copy -> copy.sheet = Checks.notBlank("the sheet", name));
    }

    /**
     * Takes this line of a text file, or row of a sheet, as the header. The first is 1.
     *
     * @throws InvalidInputException if {@code row} is below 1
     */
    public TableFormat withHeaderRow(int row) {
        return with(copy -> copy.headerRow = Checks.atLeast("the header row", row, 1));
    }

    /**
     * Splits the lines of a text file at this character.
     *
     * @throws InvalidInputException for a quote, a line break or the null character
     */
    public TableFormat withSeparator(char character) {
        if ("\"\r\n\0".indexOf(character) >= 0) {
            throw new InvalidInputException("the separator must not be a quote or a line break");
        }
        return with(copy -> copy.separator = character);
    }

    /** Decodes a text file with this character set. */
    public TableFormat withEncoding(Charset charset) {
        return with(copy -> copy.encoding = Objects.requireNonNull(charset, "charset"));
    }

    /**
     * Takes a point or a comma as the decimal mark, and the other as a thousands separator.
     *
     * @throws InvalidInputException for any other mark
     */
    public TableFormat withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InvalidInputException("the decimal mark must be a point or a comma, but is " + mark);
        }
        return with(copy -> copy.decimalMark = mark);
    }

    /**
     * Limits the size of the file, and also what it unpacks to. A workbook or zip that comes from a stream, a pipe or
     * another zip is held in memory, still packed, so this also limits that memory.
     *
     * @throws InvalidInputException if {@code bytes} is below 1
     */
    public TableFormat withMaxBytes(long bytes) {
        Checks.positive("the limit on bytes", (double) bytes);
        return with(copy -> copy.maxBytes = bytes);
    }

    /**
     * Limits the rows, empty ones too. With years across, it also limits the counts that are kept.
     *
     * @throws InvalidInputException if {@code rows} is below 1
     */
    public TableFormat withMaxRows(int rows) {
        return with(copy -> copy.maxRows = Checks.atLeast("the limit on rows", rows, 1));
    }

    /**
     * Limits the characters of one line or row.
     *
     * @throws InvalidInputException if {@code characters} is below 1
     */
    public TableFormat withMaxLineLength(int characters) {
        return with(copy -> copy.maxLineLength = Checks.atLeast("the limit on a line's length", characters, 1));
    }

    /** The sheet or the zip's member, if it is stated. */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** The header's row, if it is stated. */
    public OptionalInt headerRow() {
        return headerRow == null ? OptionalInt.empty() : OptionalInt.of(headerRow);
    }

    /** The separator, if it is stated. */
    public Optional<Character> separator() {
        return Optional.ofNullable(separator);
    }

    /** The encoding, if it is stated. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** The decimal mark, if it is stated. */
    public Optional<Character> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    /** The most bytes, packed or unpacked. */
    public long maxBytes() {
        return maxBytes;
    }

    /** The most rows. */
    public int maxRows() {
        return maxRows;
    }

    /** The most characters of one line or row. */
    public int maxLineLength() {
        return maxLineLength;
    }

    private TableFormat with(Consumer<TableFormat> change) {
        TableFormat copy = new TableFormat();
        copy.sheet = sheet;
        copy.headerRow = headerRow;
        copy.separator = separator;
        copy.encoding = encoding;
        copy.decimalMark = decimalMark;
        copy.maxBytes = maxBytes;
        copy.maxRows = maxRows;
        copy.maxLineLength = maxLineLength;
        change.accept(copy);
        return copy;
    }
}
