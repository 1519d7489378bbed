package org.surgecast.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Counts bytes as they are read or unpacked, and refuses the file once they are too many. */
final class ByteBudget {
    /** Real tables pack to a tenth or a fiftieth; deflate can reach a thousandth. */
    private static final int MAX_RATIO = 200;

    private static final long ALWAYS_UNPACKED = 4 << 20;

    private final long limit;
    private final @Nullable ByteBudget packed;
    private long used;

    ByteBudget(long limit) {
        this(limit, null);
    }

    private ByteBudget(long limit, @Nullable ByteBudget packed) {
        this.limit = limit;
        this.packed = packed;
    }

    /** A budget for what the bytes counted here unpack to. */
    ByteBudget unpacked() {
        return new ByteBudget(limit, this);
    }

    void spend(long bytes) {
        used += bytes;
        requireKept();
    }

    void requireKept() {
        if (used > limit) {
            throw new RowException(
                    0,
                    (packed == null ? "it has" : "it unpacks to") + " more than the limit of " + limit
                            + " bytes; raise --max-bytes");
        }
        if (packed != null && used > ALWAYS_UNPACKED && used / MAX_RATIO > packed.used) {
            throw new RowException(
                    0,
                    "it unpacks to more than the limit of " + MAX_RATIO
                            + " times its size; if it is a real table, give it as plain CSV");
        }
    }

    InputStream watch(InputStream in) {
        return new BlockStream() {
            @Override
            int readSome(byte[] buffer, int offset, int most) throws IOException {
                int count = in.read(buffer, offset, most);
                spend(Math.max(count, 0));
                return count;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }
}
