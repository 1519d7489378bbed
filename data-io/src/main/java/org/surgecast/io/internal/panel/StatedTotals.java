package org.surgecast.io.internal.panel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.table.ReadingNote.Kind;

/** Compares the totals that were skipped with the rows that were read, since a row that is lacking is taken as zero. */
final class StatedTotals {
    private record Margin(String destination, String origin, Period period) {
        @Override
        public String toString() {
            return destination + origin + " in " + period;
        }
    }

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
                            fact.period()),
                    count,
                    Math::max);
        }
    }

    void read(Fact fact, double count) {
        if (!totals.isEmpty()) {
            sums.merge(new Margin(fact.destination().settled, "", fact.period()), count, Double::sum);
            sums.merge(new Margin("", fact.origin().settled, fact.period()), count, Double::sum);
        }
    }

    /** Cautions of totals that the rows fall short of. */
    void noteShortfalls(Account account) {
        totals.forEach((margin, total) -> {
            if (total > SLACK * sums.getOrDefault(margin, 0.0) + SLACK_COUNT) {
                account.count(
                        Kind.CAUTION,
                        "totals well above the sum of their rows, so that rows may be lacking",
                        margin.toString());
            }
        });
    }
}
