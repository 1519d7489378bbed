package org.surgecast.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;

/** Walks the rows of a UTF-8 CSV file, and puts the file and line on whatever goes wrong. */
final class CsvRows {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char UNDECODABLE = '\uFFFD';

    private CsvRows() {}

    /** Hands over the stripped cells of each row that has any text. */
    static void forEach(Path file, Consumer<List<String>> action) {
        // This decoder marks bad bytes where a strict one would throw, so that their line can be named.
        try (BufferedReader text =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            text.mark(1);
            if (text.read() != BYTE_ORDER_MARK) {
                text.reset();
            }
            for (CsvRecord row : CsvReader.builder().ofCsvRecord(text)) {
                accept(file, row, action);
            }
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(file + ": there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(file + ": permission to read it is denied", e);
        } catch (IOException | UncheckedIOException | CsvParseException e) {
            throw new InvalidInputException(file + ": it cannot be read as CSV: " + e.getMessage(), e);
        }
    }

    private static void accept(Path file, CsvRecord row, Consumer<List<String>> action) {
        List<String> cells = row.getFields().stream().map(String::strip).toList();
        try {
            if (cells.stream().anyMatch(cell -> cell.indexOf(UNDECODABLE) >= 0 || cell.indexOf('\0') >= 0)) {
                throw new InvalidInputException("the text is not UTF-8; save the file as UTF-8 CSV");
            }
            if (!cells.stream().allMatch(String::isEmpty)) {
                action.accept(cells);
            }
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file + ", line " + row.getStartingLineNumber() + ": " + e.getMessage(), e);
        }
    }
}
