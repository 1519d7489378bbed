package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.panel.Details.Use;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Makes one count of the rows that share a destination, origin and period, so that nobody is counted twice. */
final class KeySums {
    private final Details details;
    private final Counts counts;
    private final Account account;
    private final boolean sumRepeats;
    private final String whyRowsLookAlike;

    KeySums(TidyTable table, FactScan scan, Settings settings) {
        details = scan.details;
        counts = scan.counts;
        account = table.source.account();
        sumRepeats = settings.sumRepeats;
        // UNHCR's files on HDX keep a row for each stage of the procedure, but not the column that names it.
        boolean hdx = details.has("procedure type") && details.has("procedure name");
        whyRowsLookAlike = hdx
                ? ", as this export leaves out the stage of procedure"
                : Wraps.isHeader(table.across.header()) ? ", as this export spells a city in several ways" : "";
    }

    /**
     * NaN if any part is unknown. A withheld small count is unknown alone in its year, and else the middle of its
     * range.
     */
    double countOf(List<Fact> rows) {
        List<Fact> parts = rows.size() == 1 ? rows : withoutPartsOfTotals(withoutRepeats(rows));
        Fact first = parts.get(0);
        if (first.period().isWholeYear()
                && parts.stream().allMatch(part -> part.count().withheld())) {
            account.count(Kind.UNKNOWN, "yearly counts that are withheld", first.describe());
            return Double.NaN;
        }
        for (Fact part : parts) {
            if (part.count().withheld()) {
                account.count(
                        Kind.ASSUMED,
                        "a withheld small count among known ones is the middle of its range",
                        Checks.show(part.count().number()));
            }
        }
        if (parts.size() == 1) {
            return valueOf(first);
        }
        List<String> apart = IntStream.range(0, details.size())
                .filter(index -> details.use(index) == Use.PART && tellsApart(parts, index))
                .mapToObj(index -> details.column(index).heading())
                .toList();
        if (!apart.isEmpty()) {
            account.count(Kind.SUMMED, "keys whose rows differ in other columns, which --where can narrow", apart);
        }
        // In order of size, so that the order of rows cannot change the last bit.
        double sum = parts.stream().mapToDouble(this::valueOf).sorted().sum();
        if (Double.isNaN(sum)
                && parts.stream().anyMatch(part -> !Double.isNaN(part.count().number()))) {
            account.count(Kind.UNKNOWN, "sums with an unknown part", first.describe());
        }
        return sum;
    }

    private List<Fact> withoutRepeats(List<Fact> rows) {
        boolean alsoAmongCountries = rows.stream().anyMatch(row -> !row.amongRegions());
        Map<List<String>, Fact> seen = new HashMap<>();
        List<Fact> kept = new ArrayList<>();
        for (Fact row : rows) {
            if (row.amongRegions() && alsoAmongCountries) {
                account.count(Kind.SKIPPED, "counts among the regions that come again among the countries", "");
                continue;
            }
            Fact first = seen.putIfAbsent(labelsOf(row, new BitSet()), row);
            if (first == null || keepsRepeat(first, row)) {
                kept.add(row);
            }
        }
        return kept;
    }

    private boolean keepsRepeat(Fact first, Fact row) {
        boolean exact = Double.compare(valueOf(first), valueOf(row)) == 0
                && first.details().folded().equals(row.details().folded());
        if (!exact && isSpeltApart(first, row)) {
            return true;
        }
        if (sumRepeats || !whyRowsLookAlike.isEmpty()) {
            account.count(Kind.SUMMED, "rows that no column tells apart" + (sumRepeats ? "" : whyRowsLookAlike), "");
            if (exact) {
                account.count(Kind.REPEATED, "exact repeats, summed with the others", "line " + row.line());
            }
            return true;
        }
        if (!exact) {
            throw new RowException(
                    row.line(),
                    row.key() + " has more than one row for " + row.period()
                            + ", and no column tells this one from line " + first.line()
                            + " as a separate part; correct one, or add them up with --sum-repeats");
        }
        account.count(Kind.REPEATED, "exact repeats, counted once unless --sum-repeats", "line " + row.line());
        return false;
    }

    /** A publisher that spells a city in two ways has counted each spelling apart. */
    private boolean isSpeltApart(Fact one, Fact other) {
        return IntStream.range(0, details.size())
                .anyMatch(index -> details.use(index) == Use.PART
                        && !one.details()
                                .written()
                                .get(index)
                                .equals(other.details().written().get(index)));
    }

    /** Drops each row that another includes, as one for both sexes includes the one for women of the same age. */
    private List<Fact> withoutPartsOfTotals(List<Fact> rows) {
        Map<BitSet, Set<List<String>>> totals = new HashMap<>();
        List<BitSet> totalled = rows.stream().map(this::totalColumnsOf).toList();
        for (int i = 0; i < rows.size(); i++) {
            totals.computeIfAbsent(totalled.get(i), unused -> new HashSet<>())
                    .add(labelsOf(rows.get(i), totalled.get(i)));
        }
        if (totals.size() == 1) {
            return rows;
        }
        if (totals.size() > 256) {
            throw new RowException(
                    rows.get(0).line(), "too many columns mix totals and parts; narrow them with --where");
        }
        List<Fact> kept = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Fact row = rows.get(i);
            BitSet own = totalled.get(i);
            if (totals.entrySet().stream()
                    .anyMatch(total ->
                            isWider(total.getKey(), own) && total.getValue().contains(labelsOf(row, total.getKey())))) {
                account.count(Kind.SKIPPED, "parts of a count whose total has its own row", "");
            } else {
                kept.add(row);
            }
        }
        return kept;
    }

    /** Whether the rows differ in this column. They are refused if they overlap in it. */
    private boolean tellsApart(List<Fact> parts, int index) {
        Set<String> labels = new TreeSet<>();
        parts.forEach(part -> labels.add(part.details().folded().get(index)));
        if (labels.size() == 1) {
            return false;
        }
        String heading = Text.quote(details.column(index).heading());
        if (labels.stream().anyMatch(label -> details.isTotal(index, label)) || details.overlap(index, labels)) {
            throw new RowException(
                    parts.get(0).line(),
                    "the rows of " + parts.get(0).describe() + " overlap in " + heading + ", which has "
                            + Text.list(labels) + "; choose among them with --where");
        }

        return true;
    }

    private BitSet totalColumnsOf(Fact row) {
        BitSet columns = new BitSet();
        for (int index = 0; index < details.size(); index++) {
            columns.set(
                    index,
                    details.use(index) != Use.ASIDE
                            && details.isTotal(index, row.details().folded().get(index)));
        }
        return columns;
    }

    private List<String> labelsOf(Fact row, BitSet leftOut) {
        List<String> labels = new ArrayList<>();
        labels.add(row.time().day == null ? "" : row.time().text);
        for (int index = 0; index < details.size(); index++) {
            if (details.use(index) != Use.ASIDE && !leftOut.get(index)) {
                labels.add(row.details().folded().get(index));
            }
        }
        return labels;
    }

    private static boolean isWider(BitSet wider, BitSet columns) {
        return !wider.equals(columns) && columns.stream().allMatch(wider::get);
    }

    private double valueOf(Fact row) {
        double value = counts.valueOf(row);
        if (value < 0) {
            throw new RowException(
                    row.line(),
                    "the count of " + row.describe() + " must be 0 or more, but is " + Checks.show(value)
                            + "; correct it, or leave the row out with --where \"COLUMN!=TEXT\"");
        }
        return value;
    }
}
