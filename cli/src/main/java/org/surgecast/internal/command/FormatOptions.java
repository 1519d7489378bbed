package org.surgecast.internal.command;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.TableFormat;
import picocli.CommandLine.Option;

/** How a file holds its table, where detection is not enough, and how large it may be. */
public final class FormatOptions extends OptionGroup {
    private static final Map<String, Character> CHARACTERS =
            Map.of("comma", ',', "point", '.', "semicolon", ';', "tab", '\t', "\\t", '\t', "pipe", '|', "space", ' ');

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, or the member of a zip.")
    private @Nullable String sheet;

    @Option(names = "--header-row", paramLabel = "LINE", description = "The line of the header, counted from 1.")
    private @Nullable Integer headerRow;

    @Option(
            names = "--separator",
            paramLabel = "MARK",
            description = "Between cells: comma, semicolon, tab or any one character.")
    private @Nullable String separator;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1251.")
    private @Nullable String encoding;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
    private @Nullable String decimalMark;

    @Option(
            names = "--max-bytes",
            paramLabel = "N",
            description = "The most bytes, packed or unpacked. Default: ${DEFAULT-VALUE}.")
    private long maxBytes = TableFormat.detected().maxBytes();

    @Option(names = "--max-rows", paramLabel = "N", description = "The most rows. Default: ${DEFAULT-VALUE}.")
    private int maxRows = TableFormat.detected().maxRows();

    @Option(
            names = "--max-line-length",
            paramLabel = "N",
            description = "The most characters in a line. Default: ${DEFAULT-VALUE}.")
    private int maxLineLength = TableFormat.detected().maxLineLength();

    public TableFormat format() {
        TableFormat format = TableFormat.detected()
                .withMaxBytes(maxBytes)
                .withMaxRows(maxRows)
                .withMaxLineLength(maxLineLength);
        format = sheet == null ? format : format.withSheet(sheet);
        format = headerRow == null ? format : format.withHeaderRow(headerRow);
        format = separator == null ? format : format.withSeparator(character("--separator", separator));
        format = encoding == null ? format : format.withEncoding(charset(encoding));
        return decimalMark == null ? format : format.withDecimalMark(character("--decimal-mark", decimalMark));
    }

    private static char character(String option, String text) {
        Character named = CHARACTERS.get(text.toLowerCase(Locale.ROOT));
        if (named == null && text.length() != 1) {
            throw new InvalidInputException(
                    option + " must be one character or its name, such as comma, but is '" + text + "'");
        }
        return named != null ? named : text.charAt(0);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "--encoding must be a name such as UTF-8 or windows-1252, but is '" + name + "'", e);
        }
    }
}
