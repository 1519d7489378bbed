package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.io.table.TableFormat;

/**
 * Turns bytes into text, and refuses bytes that are no text and lines that are too long.
 *
 * <p>The first accent may lie far into a file, so ASCII is passed on as it is, and the choice between UTF-8 and
 * Windows-1252 waits for the first other byte.
 */
final class Decoder extends Reader {
    private static final char UNDECODABLE = '\uFFFF';
    private static final int WINDOW = 1 << 16;

    /** What other code pages look like in Windows-1252: runs of accents, or a symbol within a word. */
    private static final Pattern GARBLED = Pattern.compile("[\\u00A1-\\u00FF]{4}"
            + "|[A-Za-z][^\\p{ASCII}\\u00C0-\\u00FF\\u00A0\\u00AD\\u00B4\\u00B7\\u2018\\u2019\\u2013\\u2014"
            + "\\u0152\\u0153\\u0160\\u0161\\u017E]++[A-Za-z]");

    private final InputStream bytes;
    private final Account account;
    private final int maxLineLength;
    private @Nullable Reader decoded;
    private Charset charset = UTF_8;
    private int line = 1;
    private int lineLength;
    private char previous;

    /** The stream must support marks. */
    Decoder(InputStream bytes, TableFormat format, Account account) throws IOException {
        this.bytes = bytes;
        this.account = account;
        maxLineLength = format.maxLineLength();
        Charset known = format.encoding().orElse(markedBy(Source.peek(bytes, 64)));
        if (known != null) {
            charset = known;
            decoded = open(bytes, known);
        }
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = decoded == null ? readAscii(buffer, offset, length) : decoded.read(buffer, offset, length);
        for (int i = offset; i < offset + count; i++) {
            check(buffer[i]);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private int readAscii(char[] buffer, int offset, int length) throws IOException {
        byte[] ahead = Source.peek(bytes, Math.min(length, WINDOW));
        int count = 0;
        while (count < ahead.length && ahead[count] >= 0) {
            buffer[offset + count] = (char) ahead[count];
            count++;
        }
        if (count > 0 || length == 0) {
            bytes.skipNBytes(count);
            return count;
        }
        charset = guess(Source.peek(bytes, WINDOW));
        decoded = open(bytes, charset);
        return decoded.read(buffer, offset, length);
    }

    private void check(char c) {
        if (c == '\r' || c == '\n') {
            line += c == '\n' && previous == '\r' ? 0 : 1;
            lineLength = 0;
        } else if (c == UNDECODABLE || c == '\0') {
            throw new RowException(line, "the text is not " + charset + "; if it is text at all, give --encoding");
        } else if (++lineLength > maxLineLength) {
            throw Rows.tooLong(line, maxLineLength);
        }
        previous = c;
    }

    /** Other text is valid UTF-8 only by rare chance, so UTF-8 with a few bad bytes is damaged UTF-8. */
    private Charset guess(byte[] window) {
        String asUtf8 = new String(window, UTF_8);
        long bad = asUtf8.chars().filter(c -> c == '\uFFFD').count();
        long good = asUtf8.chars().filter(c -> c >= 0x80).count() - bad;
        boolean startsWithReplacement =
                window.length > 2 && HexFormat.of().formatHex(window, 0, 3).equals("efbfbd");
        if (good >= bad || startsWithReplacement) {
            return UTF_8;
        }
        Charset windows = Charset.forName("windows-1252");
        Matcher garbled = GARBLED.matcher(previous + new String(window, windows));
        if (garbled.find()) {
            throw new RowException(
                    line,
                    "the text is not UTF-8, and as Windows-1252 it would have " + Text.quote(garbled.group())
                            + "; give --encoding, such as windows-1251 or x-MacRoman");
        }
        account.note(Kind.ASSUMED, "the text is Windows-1252, as it is not UTF-8 (--encoding)");
        return windows;
    }

    private static @Nullable Charset markedBy(byte[] start) {
        String hex = HexFormat.of().formatHex(start);
        if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (hex.startsWith("efbbbf")) {
            return UTF_8;
        }
        // Without a mark, UTF-16 shows by the zero bytes of its Latin letters.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (hex.startsWith("fffe") || zeros[1] > start.length / 4 + zeros[0]) {
            return UTF_16LE;
        }
        return hex.startsWith("feff") || zeros[0] > start.length / 4 + zeros[1] ? UTF_16BE : null;
    }

    /** It marks bad bytes where a strict decoder would throw, so that their line can be named. */
    private static Reader open(InputStream bytes, Charset charset) {
        return new InputStreamReader(
                bytes,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }
}
