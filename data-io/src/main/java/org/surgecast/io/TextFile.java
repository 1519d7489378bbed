package org.surgecast.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.surgecast.InvalidInputException;

/** Reads a small text file in UTF-8 or UTF-16, with or without a byte-order mark. */
final class TextFile {
    private static final long MAX_BYTES = 16 << 20;

    private TextFile() {}

    /** The text. A failure's message leaves the file's name to the caller. */
    static String read(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new InvalidInputException("it is larger than " + (MAX_BYTES >> 20) + " MB");
        }
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, charsetOf(bytes));
        int bad = Math.max(text.indexOf('\uFFFD'), text.indexOf('\0'));
        if (bad >= 0) {
            long line = text.substring(0, bad + 1).lines().count();
            throw new InvalidInputException("line " + line + " is neither UTF-8 nor UTF-16; save the file as UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Without a mark, UTF-16 shows by the zero byte of its first character, which in JSON is ASCII. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[1] == 0 || bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
