package org.surgecast.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.io.table.TableFormat;

/**
 * A header and a stream of rows, from CSV, TSV, gzip or xlsx. Every reader of tables stands on it.
 *
 * <pre>{@code
 * Table.read(file, format, Headings.naming("origin", "flow"), table -> {
 *     int origin = table.column("origin");
 *     table.forEachRow(cells -> origins.add(cells.get(origin)));
 *     return origins;
 * });
 * }</pre>
 *
 * <p>It passes over titles, empty rows, notes and repeats of the header, and puts the file and line on whatever goes
 * wrong. Only the first rows are held in memory.
 */
public final class Table {
    /** What the notes call a cell that has no heading. */
    public static final String BESIDE = "cells beside the table";

    private final Source source;
    private final TableFormat format;
    private final Account account;
    private final Rows rows;
    private final List<Row> above;
    private final List<String> rawHeader;
    private final List<String> tags;
    private final List<List<String>> lowerHeaders = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    /** How many columns Eurostat has packed into the first, or 0. */
    private final int packed;

    private List<String> header;
    private List<Row> firstRows;
    private int line;

    private Table(Source source, TableFormat format, Account account, Predicate<List<String>> isHeader)
            throws IOException {
        this.source = source;
        this.format = format;
        this.account = account;
        Predicate<List<String>> isRawHeader = cells -> isHeader.test(PackedKeys.unpack(cells));
        rows = source.rows(isRawHeader, account);
        Head head = Head.of(rows, format, isRawHeader);
        above = head.rows().subList(0, head.header());
        line = head.rows().get(head.header()).line();
        rawHeader = head.rows().get(head.header()).cells();
        List<Row> below = head.rows().subList(head.header() + 1, head.rows().size());
        List<String> second = below.isEmpty() ? List.of("") : below.get(0).cells();
        // Eurostat's data browser puts the years on one row, and the names of the keys on the next.
        boolean twoRows =
                rawHeader.get(0).equalsIgnoreCase("time") && second.get(0).matches(".*\\((Labels|Codes)\\)");
        header = twoRows ? overlay(rawHeader, second) : PackedKeys.unpack(rawHeader);
        packed = PackedKeys.areIn(rawHeader) ? header.size() - rawHeader.size() + 1 : 0;
        boolean tagged = areTags(second);
        tags = tagged ? second : areTags(header) ? header : List.of();
        firstRows = below.subList(tagged || twoRows ? 1 : 0, below.size());
        if (isSheet()) {
            widen(firstRows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        }
        if (!above.isEmpty()) {
            account.note(Kind.SKIPPED, "the rows above the header, which is on line " + line + " (--header-row)");
        }
    }

    /**
     * Opens the file, and gives its table to the body.
     *
     * @param isHeader knows the header by its cells. If no row passes, the likeliest is taken, so that the body can say
     *     which column it lacks
     * @throws InvalidInputException for any fault of the file, or from the body, with the file and line put first
     */
    public static <T> T read(Path file, TableFormat format, Predicate<List<String>> isHeader, Function<Table, T> body) {
        return read(Input.of(file), format, JavaHints.FORMAT, isHeader, body);
    }

    /** The same, for a reader that has options of its own. */
    public static <T> T read(
            Input file,
            TableFormat format,
            JavaHints hints,
            Predicate<List<String>> isHeader,
            Function<Table, T> body) {
        Table table = null;
        try (Source source = new Source(file, format)) {
            table = new Table(source, format, new Account(hints), isHeader);
            return body.apply(table);
        } catch (InvalidInputException e) {
            int line = e instanceof RowException row ? row.line() : table == null ? 0 : table.line;
            String fault = hints.addTo(String.valueOf(e.getMessage()));
            throw new InvalidInputException(file + (line > 0 ? ", line " + line : "") + ": " + fault, e);
        } catch (UncheckedIOException e) {
            throw Unreadable.file(file, e.getCause() == null ? e : e.getCause());
        } catch (IOException e) {
            throw Unreadable.file(file, e);
        }
    }

    /** The one column of this name. */
    public int column(String name) {
        return column(header, name);
    }

    /** The same among headings that were derived from this table's. */
    public int column(List<String> headings, String name) {
        List<Integer> found = Headings.matches(headings, name);
        if (found.size() != 1) {
            throw new InvalidInputException("there is " + (found.isEmpty() ? "no" : "more than one") + " column "
                    + Text.quote(name) + " in " + describeHeader());
        }
        return found.get(0);
    }

    /** Refuses a missing column at the row that has most of the others, which may be above the guessed header. */
    public void requireColumns(List<String> names) {
        Row best = new Row(line, header);
        for (Row row : above) {
            best = countNamed(row, names) > countNamed(best, names) ? row : best;
        }
        for (String name : names) {
            if (!Headings.has(best.cells(), name)) {
                throw new RowException(
                        best.line(),
                        "there is no column " + Text.quote(name) + " in the header "
                                + Text.quote(String.join(", ", best.cells())));
            }
        }
    }

    private static long countNamed(Row row, List<String> names) {
        return names.stream().filter(name -> Headings.has(row.cells(), name)).count();
    }

    /** Follows R: if each row has one cell more than the header, and their first cells all differ, those are names. */
    public void allowRowNames() {
        List<List<String>> data = firstRows.stream()
                .filter(row -> !Remarks.isRemark(row, rawHeader.size(), false))
                .map(Row::cells)
                .toList();
        if (!isSheet()
                && data.stream().allMatch(cells -> cells.size() == header.size() + 1)
                && data.stream().anyMatch(cells -> !cells.get(header.size()).isEmpty())
                && data.stream().map(cells -> cells.get(0)).distinct().count() == data.size()) {
            header = Stream.concat(Stream.of(""), header.stream()).toList();
            account.note(Kind.ASSUMED, "each row starts with a name that has no heading, as R's write.table writes it");
        }
    }

    public String describeHeader() {
        return "the header " + Text.quote(String.join(", ", header));
    }

    public List<String> header() {
        return header;
    }

    /** The HXL tags below the header, such as {@code #date+year}, or none. */
    public List<String> tags() {
        return tags;
    }

    /** The text of each row above the header. */
    public List<String> titles() {
        return above.stream().map(Row::text).toList();
    }

    /** The cells of each row above the header. */
    public List<List<String>> rowsAbove() {
        return above.stream().map(Row::cells).toList();
    }

    /** Takes the rows that continue the header out of the data, and returns them. */
    public List<List<String>> takeLowerHeaders(Predicate<List<String>> continuesHeader) {
        while (!firstRows.isEmpty() && continuesHeader.test(firstRows.get(0).cells())) {
            lowerHeaders.add(firstRows.get(0).cells());
            widen(firstRows.get(0).cells().size());
            firstRows = firstRows.subList(1, firstRows.size());
        }
        return lowerHeaders;
    }

    /** Starts a message about a cell of the current row: with its address in a sheet, and with nothing in text. */
    public String at(int column) {
        return isSheet() ? "cell " + new CellAddress(column, line) + ": " : "";
    }

    /** The first notes below the header, as far as the rows have been read. */
    public List<String> remarks() {
        return remarks;
    }

    /** The first rows of data, to tell what a column holds. */
    public List<List<String>> sample() {
        List<List<String>> sample = new ArrayList<>();
        forEachFirstRow(cells -> {}, sample::add);
        return sample;
    }

    /**
     * Hands over the first rows of data, and among them each row with a single cell of text, which may head a group.
     */
    public void forEachFirstRow(Consumer<List<String>> headings, Consumer<List<String>> action) {
        for (Row row : firstRows) {
            List<String> cells = shape(row);
            if (Remarks.isRemark(row, rawHeader.size(), false)) {
                offerHeading(row, headings);
            } else if (!repeatsHeader(row.cells()) && cells.size() == header.size()) {
                action.accept(cells);
            }
        }
    }

    public TableFormat format() {
        return format;
    }

    public Account account() {
        return account;
    }

    /** The line of the current row; before the first, the header's, and after the last, 0. */
    public int line() {
        return line;
    }

    /** Hands over the stripped cells of each row, as many as the header has. It can be done once. */
    public void forEachRow(Consumer<List<String>> action) {
        forEachRow(cells -> false, cells -> {}, action);
    }

    /** The same, but leaves out any block of rows below a header of another table, and hands over headings too. */
    public void forEachRow(
            Predicate<List<String>> isOtherHeader, Consumer<List<String>> headings, Consumer<List<String>> action) {
        Iterator<Row> first = firstRows.iterator();
        boolean any = false;
        boolean afterRemark = false;
        boolean inOtherTable = false;
        for (Row row = next(first); row != null; row = next(first)) {
            line = row.line();
            if (repeatsHeader(row.cells())) {
                inOtherTable = false;
                account.count(Kind.SKIPPED, "repeats of the header", "");
            } else if (inOtherTable || isOtherHeader.test(row.cells())) {
                inOtherTable = true;
                account.count(Kind.SKIPPED, "rows of a further table, under another header", "");
            } else if (Remarks.isRemark(row, rawHeader.size(), afterRemark)) {
                afterRemark = true;
                account.count(Kind.SKIPPED, "headings and notes", row.text());
                if (remarks.size() < 100) {
                    remarks.add(row.text());
                }
                offerHeading(row, headings);
            } else {
                afterRemark = false;
                any = true;
                action.accept(fit(shape(row)));
            }
        }
        line = 0;
        if (!any) {
            throw new InvalidInputException("the file has a header but no rows");
        }
    }

    /** The SHA-256 of the file's bytes, in hexadecimal. It can be taken once, after the last row. */
    public String sha256() {
        try {
            return source.sha256();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    char separator() {
        return rows.separator();
    }

    private boolean isSheet() {
        return separator() == Rows.NO_SEPARATOR;
    }

    private void widen(int width) {
        header = Stream.concat(header.stream(), Collections.nCopies(Math.max(0, width - header.size()), "").stream())
                .toList();
    }

    private static void offerHeading(Row row, Consumer<List<String>> headings) {
        if (row.filled() == 1) {
            headings.accept(row.cells());
        }
    }

    private @Nullable Row next(Iterator<Row> first) {
        return first.hasNext() ? first.next() : rows.next();
    }

    private boolean repeatsHeader(List<String> cells) {
        return startsWith(cells, rawHeader)
                || (!tags.isEmpty() && startsWith(cells, tags))
                || (!lowerHeaders.isEmpty() && lowerHeaders.contains(cells));
    }

    private static boolean startsWith(List<String> cells, List<String> start) {
        for (int i = 0; i < start.size(); i++) {
            if (!start.get(i).equalsIgnoreCase(i < cells.size() ? cells.get(i) : "")) {
                return false;
            }
        }
        return cells.stream().skip(start.size()).allMatch(String::isEmpty);
    }

    /** Evens out what says nothing: cells that a sheet omits, and a last separator in only the header or the row. */
    private List<String> shape(Row row) {
        if (packed == 0 && row.cells().size() == header.size()) {
            return row.cells();
        }
        List<String> cells = new ArrayList<>(row.cells());
        if (packed > 0) {
            List<String> keys = PackedKeys.split(cells.remove(0));
            if (keys.size() != packed) {
                return List.of();
            }
            cells.addAll(0, keys);
        }
        while (cells.size() > header.size() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        while (cells.size() < header.size()
                && (isSheet() || header.get(cells.size()).isEmpty())) {
            cells.add("");
        }
        return cells;
    }

    private List<String> fit(List<String> cells) {
        if (isSheet() && cells.size() > header.size()) {
            account.count(Kind.SKIPPED, BESIDE, cells.get(cells.size() - 1));
            return cells.subList(0, header.size());
        }
        if (cells.size() != header.size()) {
            throw new InvalidInputException("the row has " + cells.size() + " cells, but the header has "
                    + header.size() + "; look for a missing cell, or a separator or quote within one");
        }
        return cells;
    }

    private static List<String> overlay(List<String> upper, List<String> lower) {
        return IntStream.range(0, upper.size())
                .mapToObj(i -> i < lower.size() && !lower.get(i).isEmpty() ? lower.get(i) : upper.get(i))
                .toList();
    }

    private static boolean areTags(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
                && cells.stream().allMatch(cell -> cell.isEmpty() || cell.matches("#[A-Za-z][\\w+ ]*+"));
    }
}
