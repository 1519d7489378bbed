package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.surgecast.io.internal.panel.Areas.Level;

/** Judges by their counts which names of one column are sums of others, where the column has a total to go by. */
final class Subtotals {
    /** Publishers round their cells, so parts seldom add up exactly. */
    private static final double SLACK = 0.005;

    private final List<Name> names;
    private final double total;

    /** The names are in the file's order. */
    Subtotals(Collection<Name> names) {
        this.names = List.copyOf(names);
        total = names.stream()
                .filter(name -> name.level == Level.TOTAL)
                .mapToDouble(name -> name.sum)
                .max()
                .orElse(0);
    }

    /** Whether the total needs the regions too, so that they stand beside the other names and not above them. */
    boolean regionsAreParts() {
        double regions = sumOf(name -> name.level == Level.REGION);
        double all = sumOf(name -> name.level != Level.TOTAL);
        boolean repeatPlaces = Math.abs(all - 2 * regions) < 10 * SLACK * all
                && names.stream().anyMatch(name -> name.level == Level.PLACE);
        return regions > 2 * SLACK * total && isTotal(all) && !repeatPlaces;
    }

    /** The names that are the sum of those just below or above them, if the total is met only without them. */
    List<Name> hiddenSums() {
        List<Name> read = names.stream()
                .filter(name -> name.level == Level.PLACE || name.level == Level.REST)
                .toList();
        double all = sumOf(name -> name.level == Level.PLACE || name.level == Level.REST);
        if (total <= 0 || all <= total || isTotal(all)) {
            return List.of();
        }
        List<Name> reversed = new ArrayList<>(read);
        Collections.reverse(reversed);
        return Stream.of(headsOfGroups(read), headsOfGroups(reversed))
                .filter(heads -> isTotal(
                        all - heads.stream().mapToDouble(name -> name.sum).sum()))
                .findFirst()
                .orElse(List.of());
    }

    /** Whether the names that would be read count everybody twice or more. */
    boolean countTwice() {
        double times = sumOf(name -> !name.skipped) / total;
        return total > 0
                && times > 1.5
                && times < 4.5
                && Math.abs(times - Math.rint(times)) < 2 * SLACK
                && names.stream().filter(name -> !name.skipped).count() > 2;
    }

    private static List<Name> headsOfGroups(List<Name> names) {
        List<Name> heads = new ArrayList<>();
        for (int head = 0; head < names.size(); head++) {
            double wanted = names.get(head).sum;
            double sum = 0;
            int next = head + 1;
            while (next < names.size() && sum < wanted * (1 - SLACK)) {
                sum += names.get(next++).sum;
            }
            if (wanted > 0 && Math.abs(sum - wanted) <= SLACK * wanted) {
                heads.add(names.get(head));
                head = next - 1;
            }
        }
        return heads;
    }

    private boolean isTotal(double sum) {
        return Math.abs(sum - total) <= SLACK * total;
    }

    private double sumOf(Predicate<Name> test) {
        return names.stream().filter(test).mapToDouble(name -> name.sum).sum();
    }
}
