package org.surgecast.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.TableFormat;

/** The rows of text with a separator between cells. */
final class DelimitedRows implements Rows {
    private static final String SEPARATORS = ",;\t|";
    private static final int SAMPLE = 1 << 16;

    /** The header of R's write.table. */
    private static final Pattern SPACED_NAMES = Pattern.compile("\"[^\"\\n]*+\"( \"[^\"\\n]*+\")++[\\r\\n]");

    private final Iterator<CsvRecord> records;
    private final char separator;
    private final TableFormat format;
    private int line;

    private DelimitedRows(Reader text, char separator, TableFormat format) {
        this.separator = separator;
        this.format = format;
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .commentCharacter('\0')
                .skipEmptyLines(false)
                .ofCsvRecord(text)
                .iterator();
    }

    static Rows of(Reader decoded, TableFormat format, Predicate<List<String>> isHeader) throws IOException {
        BufferedReader text = new BufferedReader(decoded, 2 * SAMPLE);
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        text.mark(SAMPLE);
        char[] start = new char[SAMPLE];
        int length = 0;
        for (int count = 0; count >= 0 && length < SAMPLE; ) {
            count = text.read(start, length, SAMPLE - length);
            length += Math.max(count, 0);
        }
        text.reset();
        String sample = new String(start, 0, length);
        return new DelimitedRows(text, format.separator().orElseGet(() -> detect(sample, format, isHeader)), format);
    }

    @Override
    public @Nullable Row next() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                if (record.getStartingLineNumber() > format.maxRows()) {
                    throw Rows.tooMany(format.maxRows());
                }
                line = (int) record.getStartingLineNumber();
                Row row = rowOf(record);
                if (row.filled() > 0) {
                    return row;
                }
            }
            return null;
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InvalidInputException cause) {
                throw cause;
            }
            throw new RowException(
                    line + 1, "the row has too many cells or never ends; look for a quote that is not closed");
        }
    }

    @Override
    public char separator() {
        return separator;
    }

    private Row rowOf(CsvRecord record) {
        String[] cells = new String[record.getFieldCount()];
        int length = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = clean(record.getField(i));
            length += cells[i].length();
        }
        if (length > format.maxLineLength()) {
            throw Rows.tooLong(line, format.maxLineLength());
        }
        return new Row(line, Arrays.asList(cells));
    }

    /** Quotes survive parsing after a space, and in ="007", which keeps a spreadsheet from seeing a number. */
    private static String clean(String field) {
        String cell = Text.strip(field);
        int last = cell.length() - 1;
        if (last < 1 || cell.charAt(last) != '"') {
            return cell;
        }
        int open = cell.indexOf('"');
        boolean wrapped = open == 0 ? field.charAt(0) != '"' : open == 1 && cell.charAt(0) == '=';
        return wrapped && cell.indexOf('"', open + 1) == last ? Text.strip(cell.substring(open + 1, last)) : cell;
    }

    /** The separator that gives a header, or else the one that gives the most rows of one width. */
    private static char detect(String sample, TableFormat format, Predicate<List<String>> isHeader) {
        if (SPACED_NAMES.matcher(sample).lookingAt()) {
            return ' ';
        }
        char best = ',';
        long bestScore = -1;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            long score = sample.indexOf(candidate) < 0 ? -1 : score(sample, candidate, format, isHeader);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        // Any prose has spaces, so they separate only where nothing else does and they give the header.
        return bestScore < 0 && score(sample, ' ', format, isHeader) >= Head.RECOGNISED ? ' ' : best;
    }

    private static long score(String sample, char separator, TableFormat format, Predicate<List<String>> isHeader) {
        try {
            return Head.of(new DelimitedRows(new StringReader(sample), separator, format), format, isHeader)
                    .score();
        } catch (InvalidInputException | UncheckedIOException wrongSeparator) {
            return -1;
        }
    }
}
