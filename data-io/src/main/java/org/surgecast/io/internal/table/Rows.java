package org.surgecast.io.internal.table;

import org.jspecify.annotations.Nullable;

/** The rows of a text file or a sheet, without the empty ones. */
interface Rows {
    /** Stands for the separator of a sheet, which has none. */
    char NO_SEPARATOR = '\0';

    /** Null after the last. */
    @Nullable
    Row next();

    char separator();

    static RowException tooMany(int limit) {
        return new RowException(0, "it has more than the limit of " + limit + " rows; raise --max-rows");
    }

    static RowException tooLong(int line, int limit) {
        return new RowException(
                line, "it is longer than the limit of " + limit + " characters; raise --max-line-length");
    }
}
