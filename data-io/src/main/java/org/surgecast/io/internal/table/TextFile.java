package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.surgecast.io.table.TableFormat;

/** Opens text that may be gzipped, and knows the files that are often mistaken for it. */
final class TextFile {
    private static final int BUFFER = 1 << 13;
    private static final String GZIP = "\u001F\u008B";
    private static final Map<String, String> NOT_READ = Map.of(
            "\u00D0\u00CF\u0011\u00E0",
            "an old or encrypted Excel workbook",
            "%PDF",
            "a PDF document",
            "<!DOCTYPE",
            "a web page",
            "<!doctype",
            "a web page",
            "<html",
            "a web page",
            "<?xml",
            "an XML document",
            "PAR1\u0015",
            "a Parquet file",
            GZIP,
            "packed twice",
            "PK\u0003\u0004",
            "packed twice");

    private TextFile() {}

    /** The stream must support marks. What it unpacks to is charged to the budget. */
    static Rows rows(
            InputStream bytes, TableFormat format, Predicate<List<String>> isHeader, Account account, ByteBudget budget)
            throws IOException {
        InputStream text = bytes;
        if (startOf(bytes).startsWith(GZIP)) {
            text = new BufferedInputStream(budget.watch(new GZIPInputStream(neverIdle(bytes), BUFFER)), BUFFER);
        }
        String start = startOf(text);
        NOT_READ.forEach((mark, kind) -> {
            if (start.startsWith(mark)) {
                throw Unreadable.kind(kind);
            }
        });
        return DelimitedRows.of(new Decoder(text, format, account), format, isHeader);
    }

    /** GZIPInputStream looks for a further member only if told that there may be one. */
    private static InputStream neverIdle(InputStream in) {
        return new BlockStream() {
            @Override
            int readSome(byte[] buffer, int offset, int most) throws IOException {
                return in.read(buffer, offset, most);
            }

            @Override
            public int available() {
                return 1;
            }
        };
    }

    private static String startOf(InputStream in) throws IOException {
        return new String(Source.peek(in, 16), ISO_8859_1);
    }
}
