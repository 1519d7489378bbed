package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Digest;
import org.surgecast.io.table.TableFormat;

/** An open file. Its first bytes, not its name, tell what it is. Text is read once, so a pipe will do. */
final class Source implements Closeable {
    private static final int BUFFER = 1 << 13;
    private static final String GZIP = "\u001F\u008B";
    private static final String ZIP = "PK\u0003\u0004";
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
            ZIP,
            "packed twice");

    private final Input file;
    private final TableFormat format;
    private final MessageDigest digest = Digest.sha256();
    private final ByteBudget size;
    private final InputStream bytes;
    private @Nullable Closeable unpacker;

    Source(Input file, TableFormat format) throws IOException {
        this.file = file;
        this.format = format;
        if (file.plainFile().isPresent()) {
            new ByteBudget(format.maxBytes()).spend(Files.size(file.plainFile().get()));
        }
        size = new ByteBudget(format.maxBytes());
        bytes = new BufferedInputStream(size.watch(new DigestInputStream(file.open(), digest)), BUFFER);
    }

    Rows rows(Predicate<List<String>> isHeader, Account account) throws IOException {
        if (startOf(bytes).startsWith(ZIP)) {
            if (file.plainFile().isEmpty()) {
                throw new InvalidInputException("a workbook cannot be read from a pipe; save it first");
            }
            bytes.transferTo(OutputStream.nullOutputStream());
            Workbook workbook = new Workbook(file.plainFile().get(), format, size.unpacked());
            unpacker = workbook;
            return workbook.rows(isHeader, account);
        }
        if (format.sheet().isPresent()) {
            throw new InvalidInputException("it is not an xlsx workbook, so it has no sheets; leave out --sheet");
        }
        InputStream text = bytes;
        if (startOf(bytes).startsWith(GZIP)) {
            InputStream gzip = new GZIPInputStream(bytes, BUFFER);
            unpacker = gzip;
            text = new BufferedInputStream(size.unpacked().watch(gzip), BUFFER);
        }
        String start = startOf(text);
        NOT_READ.forEach((mark, kind) -> {
            if (start.startsWith(mark)) {
                throw new InvalidInputException("it is " + kind + "; save the table as CSV or xlsx");
            }
        });
        return DelimitedRows.of(new Decoder(text, format, account), format, isHeader);
    }

    /** Of the bytes as they lie on disk. It can be taken once, after the last row. */
    String sha256() throws IOException {
        // A gzip reader may stop short of padding; it is done with the stream by now.
        bytes.transferTo(OutputStream.nullOutputStream());
        return HexFormat.of().formatHex(digest.digest());
    }

    @Override
    public void close() throws IOException {
        try (bytes) {
            if (unpacker != null) {
                unpacker.close();
            }
        }
    }

    static byte[] peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] start = in.readNBytes(length);
        in.reset();
        return start;
    }

    private static String startOf(InputStream in) throws IOException {
        return new String(peek(in, 16), ISO_8859_1);
    }
}
