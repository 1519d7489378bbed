package org.surgecast.io.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.ZipDirectory.Member;

/** Unpacks a zip's members. Each unpacked byte is checked, and counts once however often it is read. */
final class Archive {
    private static final int BUFFER = 1 << 13;

    private final SeekableBytes bytes;
    private final ByteBudget budget;
    private final List<Member> members;
    private final Map<Member, Long> counted = new HashMap<>();

    Archive(SeekableBytes bytes, ByteBudget budget) throws IOException {
        this.bytes = bytes;
        this.budget = budget;
        members = ZipDirectory.of(bytes);
    }

    List<Member> members() {
        return members;
    }

    /** The stream supports marks. */
    InputStream open(Member member) {
        if (member.encrypted()) {
            throw new InvalidInputException("it is locked with a password; unpack it first");
        }
        if (member.method() != ZipEntry.STORED && member.method() != ZipEntry.DEFLATED) {
            throw new InvalidInputException("it is packed by a method other than deflate; unpack it first");
        }
        return new BufferedInputStream(new Unpacked(member), BUFFER);
    }

    /** Reads a member to its end, where damage shows. */
    void verify(Member member) throws IOException {
        try (InputStream in = open(member)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private final class Unpacked extends BlockStream {
        private final Member member;
        private final Inflater inflater = new Inflater(true);
        private final InputStream in;
        private final CRC32 crc = new CRC32();
        private long position;

        Unpacked(Member member) {
            this.member = member;
            InputStream packed = bytes.range(member.start(), member.packedSize());
            in = member.method() == ZipEntry.STORED ? packed : new InflaterInputStream(packed, inflater, BUFFER);
        }

        @Override
        int readSome(byte[] buffer, int offset, int most) throws IOException {
            int count = in.read(buffer, offset, most);
            if (count < 0) {
                // A flipped bit may change a digit and nothing else.
                if (position != member.size() || crc.getValue() != member.crc()) {
                    throw new ZipException(member.name() + " fails its checksum");
                }
                return count;
            }
            crc.update(buffer, offset, count);
            position += count;
            long before = counted.getOrDefault(member, 0L);
            counted.put(member, Math.max(before, position));
            budget.spend(Math.max(0, position - before));
            return count;
        }

        @Override
        public void close() {
            inflater.end();
        }
    }
}
