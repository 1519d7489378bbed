package org.surgecast.io.internal.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;

/** Bytes that can be read from any place, as those of a zip must be: its directory is at its end. */
final class SeekableBytes {
    private interface Store {
        /** Copies at least one byte, from a position before the end. */
        int copy(long position, ByteBuffer target) throws IOException;
    }

    private static final int BLOCK = 1 << 16;

    private final long size;
    private final Store store;

    private SeekableBytes(long size, Store store) {
        this.size = size;
        this.store = store;
    }

    static SeekableBytes of(SeekableByteChannel file) throws IOException {
        return new SeekableBytes(
                file.size(), (position, target) -> file.position(position).read(target));
    }

    /** Holds the rest of a stream in memory, in blocks, so that nothing is copied as it grows. */
    static SeekableBytes holding(InputStream in) throws IOException {
        List<byte[]> blocks = new ArrayList<>();
        long size = 0;
        for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
            blocks.add(block);
            size += block.length;
        }
        return new SeekableBytes(size, (position, target) -> {
            byte[] block = blocks.get((int) (position / BLOCK));
            int offset = (int) (position % BLOCK);
            int count = Math.min(target.remaining(), block.length - offset);
            target.put(block, offset, count);
            return count;
        });
    }

    long size() {
        return size;
    }

    /** Exactly these bytes, with numbers in a zip's order. */
    ByteBuffer at(long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        if (position < 0 || position > size - length) {
            throw new EOFException();
        }
        while (bytes.hasRemaining()) {
            if (store.copy(position + bytes.position(), bytes) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    InputStream range(long start, long length) {
        return new BlockStream() {
            private long done;

            @Override
            int readSome(byte[] buffer, int offset, int most) throws IOException {
                int count = (int) Math.min(most, length - done);
                if (count == 0) {
                    return -1;
                }
                at(start + done, count).get(buffer, offset, count);
                done += count;
                return count;
            }
        };
    }
}
