package org.surgecast.internal.months;

import java.util.Arrays;
import java.util.List;
import org.surgecast.internal.counts.Approximate;

/** What the series of an origin, a destination or the panel were doing together, as known in each month. Immutable. */
final class Group {
    /** A series of this many a month has half the say of a very large one in the group's seasons. */
    private static final double HALF_SAY = 20;

    private final Levels[] totals;
    private final double[][] seasons;
    private double largestCount;

    Group(List<MonthPanel.Series> members, int perYear) {
        int months = members.get(0).counts().length;
        double[] total = new double[months];
        double[] changes = new double[months];
        double[] weights = new double[months];
        members.forEach(member -> add(member.counts(), total, changes, weights));
        totals = new Levels[months];
        seasons = new double[months][];
        Levels levels = new Levels(perYear);
        Seasons pattern = new Seasons(perYear);
        for (int month = 0; month < months; month++) {
            levels.observe(total[month]);
            if (weights[month] > 0) {
                pattern.observe(month, changes[month] / weights[month]);
            }
            totals[month] = levels.copy();
            seasons[month] = pattern.pattern();
        }
    }

    Levels total(int month) {
        return totals[month];
    }

    double[] seasons(int month) {
        return seasons[month];
    }

    /** Of any one series in any month. */
    double largestCount() {
        return largestCount;
    }

    /**
     * In the total an unknown count stands at the nearest known one, so that a late report does not look like a fall.
     */
    private void add(double[] counts, double[] total, double[] changes, double[] weights) {
        double nearest = Arrays.stream(counts)
                .filter(count -> !Double.isNaN(count))
                .findFirst()
                .orElse(0);
        for (int month = 0; month < counts.length; month++) {
            nearest = Double.isNaN(counts[month]) ? nearest : counts[month];
            total[month] += nearest;
            largestCount = Math.max(largestCount, nearest);
            double size = month == 0 ? 0 : (counts[month] + counts[month - 1]) / 2;
            if (size > 0) {
                double weight = size / (size + HALF_SAY);
                changes[month] +=
                        weight * Approximate.clip(Levels.of(counts[month]) - Levels.of(counts[month - 1]), 1.5);
                weights[month] += weight;
            }
        }
    }
}
