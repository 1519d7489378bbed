package org.surgecast.io;

import java.io.Writer;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.panel.Gaps;
import org.surgecast.io.internal.panel.Names;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;

/** A panel as CSV that reads back to the same names and counts. */
final class PanelCsv {
    private final ArrivalsPanel panel;
    private final @Nullable Periods periods;
    private final BiPredicate<ArrivalsSeries, Integer> hadRow;

    /** Every count that is not zero is written, and a zero only for the series and positions that had a row. */
    private PanelCsv(ArrivalsPanel panel, @Nullable Periods periods, BiPredicate<ArrivalsSeries, Integer> hadRow) {
        this.panel = panel;
        this.periods = periods;
        this.hadRow = hadRow;
    }

    static PanelCsv byYear(ArrivalsPanel panel, BiPredicate<ArrivalsSeries, Integer> hadRow) {
        return new PanelCsv(panel, null, hadRow);
    }

    static PanelCsv byMonth(ArrivalsPanel panel, BiPredicate<ArrivalsSeries, Integer> hadRow) {
        return new PanelCsv(
                panel,
                panel.periods()
                        .orElseThrow(() ->
                                new InvalidInputException("the counts are by year, so they cannot be listed by month")),
                hadRow);
    }

    void write(Writer out) {
        UnaryOperator<String> destinations = Names.escaper(panel.destinations());
        UnaryOperator<String> origins = Names.escaper(panel.origins());
        Map<String, BitSet> zeros = zerosThatLookUnreported();
        CsvTable.write(out, "destination,origin," + (periods == null ? "year" : "month") + ",arrivals", table -> {
            for (ArrivalsSeries series : panel.series()) {
                String destination = destinations.apply(series.key().destination());
                String origin = origins.apply(series.key().origin());
                BitSet spelt =
                        Objects.requireNonNullElseGet(zeros.remove(series.key().destination()), BitSet::new);
                double[] counts = countsOf(series);
                for (int i = 0; i < counts.length; i++) {
                    if (counts[i] != 0 || hadRow.test(series, i) || spelt.get(i)) {
                        table.row(
                                destination,
                                origin,
                                periods == null ? (Object) (panel.firstYear() + i) : periods.label(i),
                                cellOf(counts[i]));
                    }
                }
            }
        });
    }

    /** A destination's first series spells these out. */
    private Map<String, BitSet> zerosThatLookUnreported() {
        Map<String, double[]> totals = new HashMap<>();
        for (ArrivalsSeries series : panel.series()) {
            double[] counts = countsOf(series);
            double[] own = totals.computeIfAbsent(series.key().destination(), unused -> Gaps.noRows(counts.length));
            IntStream.range(0, counts.length)
                    .filter(i -> counts[i] != 0 || hadRow.test(series, i))
                    .forEach(i -> Gaps.add(own, i, counts[i]));
        }
        int perYear = periods == null ? 1 : periods.perYear();
        BitSet everywhere = Gaps.implausibleEverywhere(totals.values(), perYear, false);
        Map<String, BitSet> zeros = new HashMap<>();
        totals.forEach((destination, own) -> {
            BitSet gaps = Gaps.implausible(own, perYear);
            gaps.or(everywhere);
            zeros.put(destination, gaps);
        });
        return zeros;
    }

    private double[] countsOf(ArrivalsSeries series) {
        return periods == null ? series.toArray() : series.byPeriod();
    }

    private static Object cellOf(double count) {
        return Double.isNaN(count) || count == Math.rint(count)
                ? count
                : Numbers.beyondDoubt(
                        BigDecimal.valueOf(count).stripTrailingZeros().toPlainString());
    }
}
