package org.surgecast.io.internal.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Digest;
import org.surgecast.io.table.TableFormat;

/** An open file, pipe or stream. Its first bytes, not its name, tell what it is. Nothing is written to disk. */
final class Source implements Closeable {
    private static final int BUFFER = 1 << 13;

    /** How a zip starts with members, and without. */
    private static final Set<String> ZIP = Set.of("504b0304", "504b0506");

    private final Input file;
    private final TableFormat format;
    private final MessageDigest digest = Digest.sha256();
    private final ByteBudget size;
    private final InputStream bytes;
    private @Nullable SeekableByteChannel channel;

    Source(Input file, TableFormat format) throws IOException {
        this.file = file;
        this.format = format;
        file.narrowTo("");
        if (file.plainFile().isPresent()) {
            new ByteBudget(format.maxBytes()).spend(Files.size(file.plainFile().get()));
        }
        size = new ByteBudget(format.maxBytes());
        bytes = new BufferedInputStream(size.watch(new DigestInputStream(file.open(), digest)), BUFFER);
    }

    Rows rows(Predicate<List<String>> isHeader, Account account) throws IOException {
        ByteBudget unpacked = size.unpacked();
        if (!isZip(bytes)) {
            if (format.sheet().isPresent()) {
                throw new InvalidInputException(
                        "it is not an xlsx workbook or a zip, so it has no sheets; leave out --sheet");
            }
            return TextFile.rows(bytes, format, isHeader, account, unpacked);
        }
        Archive archive = new Archive(seekable(), unpacked);
        Optional<List<Candidate>> sheets = Workbook.sheetsOf(archive, format, unpacked);
        List<Candidate> candidates =
                sheets.isPresent() ? sheets.get() : new Bundle(archive, format, isHeader, unpacked).candidates();
        Candidate chosen = new Choice(candidates, format, isHeader, unpacked).make(account);
        if (sheets.isEmpty() || candidates.size() > 1) {
            file.narrowTo(chosen.place());
        }
        return chosen.opener().open(account, false);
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
            if (channel != null) {
                channel.close();
            }
        }
    }

    static boolean isZip(InputStream in) throws IOException {
        return ZIP.contains(HexFormat.of().formatHex(peek(in, 4)));
    }

    static byte[] peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] start = in.readNBytes(length);
        in.reset();
        return start;
    }

    private SeekableBytes seekable() throws IOException {
        if (file.plainFile().isEmpty()) {
            return SeekableBytes.holding(bytes);
        }
        bytes.transferTo(OutputStream.nullOutputStream());
        channel = Files.newByteChannel(file.plainFile().get());
        return SeekableBytes.of(channel);
    }
}
