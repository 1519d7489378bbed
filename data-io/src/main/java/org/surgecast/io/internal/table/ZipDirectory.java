package org.surgecast.io.internal.table;

import static java.lang.Integer.toUnsignedLong;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.surgecast.InvalidInputException;

/**
 * Lists a zip's members from its central directory.
 *
 * <p>The JDK's ZipFile needs a file on disk, and its ZipInputStream fails on members whose sizes follow their data in
 * ways that streaming writers use.
 */
final class ZipDirectory {
    /** A member, whose packed bytes begin at {@code start}. */
    record Member(String name, boolean encrypted, int method, long crc, long size, long start, long packedSize) {}

    private static final int MAX_MEMBERS = 50_000;
    private static final int END = 0x06054B50;
    private static final int END_LENGTH = 22;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int ZIP64_LOCATOR = 0x07064B50;
    private static final int ZIP64_LOCATOR_LENGTH = 20;
    private static final int ZIP64_END = 0x06064B50;
    private static final int ZIP64_END_LENGTH = 56;
    private static final int ZIP64_FIELD = 1;
    private static final long SEE_ZIP64 = 0xFFFFFFFFL;
    private static final int ENTRY = 0x02014B50;
    private static final int ENTRY_LENGTH = 46;
    private static final int LOCAL_HEADER = 0x04034B50;
    private static final int LOCAL_HEADER_LENGTH = 30;

    private final SeekableBytes bytes;
    private long position;
    private long end;

    private ZipDirectory(SeekableBytes bytes) {
        this.bytes = bytes;
    }

    static List<Member> of(SeekableBytes bytes) throws IOException {
        ZipDirectory directory = new ZipDirectory(bytes);
        directory.locate();
        List<Member> members = new ArrayList<>();
        long unclaimed = bytes.size();
        while (directory.position < directory.end) {
            Member member = directory.next();
            require(member.size() >= 0 && member.packedSize() >= 0 && member.packedSize() <= unclaimed);
            // Members that overlap could make a small file take any time to read.
            unclaimed -= member.packedSize();
            members.add(member);
            if (members.size() > MAX_MEMBERS) {
                throw new InvalidInputException("it has more than the limit of " + MAX_MEMBERS + " members");
            }
        }
        return members;
    }

    private void locate() throws IOException {
        int length = (int) Math.min(bytes.size(), END_LENGTH + LONGEST_COMMENT);
        ByteBuffer tail = bytes.at(bytes.size() - length, length);
        int at = length - END_LENGTH;
        while (at >= 0 && tail.getInt(at) != END) {
            at--;
        }
        require(at >= 0);
        end = bytes.size() - length + at;
        position = toUnsignedLong(tail.getInt(at + 16));
        long size = toUnsignedLong(tail.getInt(at + 12));
        if (at >= ZIP64_LOCATOR_LENGTH && tail.getInt(at - ZIP64_LOCATOR_LENGTH) == ZIP64_LOCATOR) {
            end = tail.getLong(at - ZIP64_LOCATOR_LENGTH + 8);
            ByteBuffer wide = signed(end, ZIP64_END_LENGTH, ZIP64_END);
            size = wide.getLong(40);
            position = wide.getLong(48);
        }
        require(size >= 0 && position + size == end);
    }

    private Member next() throws IOException {
        ByteBuffer entry = signed(position, ENTRY_LENGTH, ENTRY);
        ByteBuffer name = bytes.at(position + ENTRY_LENGTH, entry.getChar(28));
        ByteBuffer wide = zip64Field(bytes.at(position + ENTRY_LENGTH + name.limit(), entry.getChar(30)));
        position += ENTRY_LENGTH + name.limit() + entry.getChar(30) + entry.getChar(32);
        require(position <= end);
        long size = widened(entry.getInt(24), wide);
        long packedSize = widened(entry.getInt(20), wide);
        long header = widened(entry.getInt(42), wide);
        ByteBuffer local = signed(header, LOCAL_HEADER_LENGTH, LOCAL_HEADER);
        // No checksum covers a name, so its two copies vouch for each other.
        String text = nameOf(name);
        require(text.equals(nameOf(bytes.at(header + LOCAL_HEADER_LENGTH, local.getChar(26)))));
        return new Member(
                text,
                (entry.getChar(8) & 1) != 0,
                entry.getChar(10),
                toUnsignedLong(entry.getInt(16)),
                size,
                header + LOCAL_HEADER_LENGTH + local.getChar(26) + local.getChar(28),
                packedSize);
    }

    private ByteBuffer signed(long at, int length, int signature) throws IOException {
        ByteBuffer record = bytes.at(at, length);
        require(record.getInt(0) == signature);
        return record;
    }

    /** Moves to the numbers that did not fit in 32 bits, or else to the end. */
    private static ByteBuffer zip64Field(ByteBuffer extras) {
        while (extras.remaining() >= 4) {
            int id = extras.getChar();
            int length = extras.getChar();
            if (id == ZIP64_FIELD) {
                return extras;
            }
            extras.position(Math.min(extras.limit(), extras.position() + length));
        }
        return extras;
    }

    private static long widened(int narrow, ByteBuffer wide) {
        return toUnsignedLong(narrow) == SEE_ZIP64 && wide.remaining() >= Long.BYTES
                ? wide.getLong()
                : toUnsignedLong(narrow);
    }

    /** Many writers use UTF-8 without setting the flag for it. */
    private static String nameOf(ByteBuffer name) {
        String text = UTF_8.decode(name.duplicate()).toString();
        if (text.indexOf('\uFFFD') >= 0) {
            text = Charset.forName("IBM437").decode(name.duplicate()).toString();
        }
        return text.replace('\\', '/');
    }

    private static void require(boolean sound) throws ZipException {
        if (!sound) {
            throw new ZipException("the zip's directory is damaged");
        }
    }
}
