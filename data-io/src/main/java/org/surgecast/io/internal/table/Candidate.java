package org.surgecast.io.internal.table;

import java.io.IOException;

/**
 * A place in a workbook or a zip that may hold the table.
 *
 * @param member the zip's member, or empty for a workbook on its own
 * @param sheet the sheet, or empty for a member that is text
 */
record Candidate(String member, String sheet, Standing standing, Opener opener) {
    /** What is known before any row is read. */
    enum Standing {
        /** A sheet that is shown, or a file named like a table. */
        LIKELY,
        /** A file that counts only if its header is recognised. */
        UNLIKELY,
        /** A hidden sheet, a chart or a file of notes, which is read only by name or for want of anything else. */
        ASIDE
    }

    /** Starts at the first row, as often as it is asked. */
    interface Opener {
        /** A trial reads only far enough to find a header. */
        Rows open(Account account, boolean trial) throws IOException;
    }

    /** What {@code --sheet} calls it. No sheet's own name has a slash. */
    String name() {
        return member.isEmpty() || sheet.isEmpty() ? member + sheet : member + "/" + sheet;
    }

    /** What messages call it. */
    String place() {
        String inZip = member.isEmpty() ? "" : "member " + Text.quote(member);
        return sheet.isEmpty() ? inZip : inZip + (inZip.isEmpty() ? "" : ", ") + "sheet " + Text.quote(sheet);
    }
}
