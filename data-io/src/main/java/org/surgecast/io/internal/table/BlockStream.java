package org.surgecast.io.internal.table;

import java.io.IOException;
import java.io.InputStream;

/** A stream in which every way of reading or skipping passes through one method. */
abstract class BlockStream extends InputStream {
    /** Reads at least one byte, or gives -1 at the end. */
    abstract int readSome(byte[] buffer, int offset, int most) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final int read(byte[] buffer, int offset, int length) throws IOException {
        return length == 0 ? 0 : readSome(buffer, offset, length);
    }
}
