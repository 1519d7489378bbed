package org.surgecast.io.internal.panel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.table.ReadingNote.Kind;

/** Compares the totals that were skipped with the rows that were read, since a row that is lacking is taken as zero. */
final class StatedTotals {
    private record Margin(String destination, String origin, int year) {}

    /** Publishers round their cells, so parts seldom add up exactly. */
    private static final double SLACK = 1.1;

    private static final double SLACK_COUNT = 20;

    private final Map<Margin, Double> totals = new LinkedHashMap<>();
    private final Map<Margin, Double> sums = new HashMap<>();

    /** Takes a skipped count. All of them come before any that is read. */
    void skipped(Fact fact, double count) {
        Name destination = fact.destination();
        Name origin = fact.origin();
        Name sum = destination.skipped ? destination : origin;
        if (destination.skipped != origin.skipped && sum.level == Level.TOTAL && !Double.isNaN(count)) {
            totals.merge(
                    new Margin(
                            destination.skipped ? "" : destination.settled,
                            origin.skipped ? "" : origin.settled,
                            fact.year()),
                    count,
                    Math::max);
        }
    }

    void read(Fact fact, double count) {
        if (!totals.isEmpty()) {
            sums.merge(new Margin(fact.destination().settled, "", fact.year()), count, Double::sum);
            sums.merge(new Margin("", fact.origin().settled, fact.year()), count, Double::sum);
        }
    }

    void noteShortfalls(Account account) {
        totals.forEach((margin, total) -> {
            if (total > SLACK * sums.getOrDefault(margin, 0.0) + SLACK_COUNT) {
                account.count(
                        Kind.CAUTION,
                        "totals well above the sum of their rows, so that rows may be lacking",
                        margin.destination() + margin.origin() + " in " + margin.year());
            }
        });
    }
}
