package org.surgecast.io.internal.panel;

import org.surgecast.io.internal.table.Text;

/** One spelling of a destination or origin. {@link Names#resolve} settles what it stands for. */
final class Name {
    final String spelling;
    Areas.Level level;
    int rows;

    /** Of its known counts. */
    double sum;

    /** The spelling that the panel has. */
    String settled;

    /** Whether its rows are left out as a total or region. */
    boolean skipped;

    Name(String spelling) {
        this.spelling = spelling;
        settled = Text.tidy(Names.unescape(spelling));
        level = Areas.levelOf(settled);
    }
}
