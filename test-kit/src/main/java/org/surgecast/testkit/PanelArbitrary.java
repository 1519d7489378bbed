package org.surgecast.testkit;

import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.arbitraries.ArbitraryDecorator;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;

/**
 * Generates panels whose series surge now and then. They have zeros, unknown years, counts that are not whole, series
 * that start late, {@linkplain Generators#seriesKeys awkward names} and every year basis, and end from 2000 to 2030.
 *
 * <p>They shrink towards few series, few years and small, level counts. Immutable: each {@code with…} gives a copy.
 */
public final class PanelArbitrary extends ArbitraryDecorator<ArrivalsPanel> {
    private static final int MAX_SERIES = 10_000;

    private record Flow(SeriesKey key, List<Double> counts) {}

    private final Size series;
    private final Size years;
    private final double maxCount;
    private final boolean unknownYears;

    PanelArbitrary() {
        this(new Size(1, 5), new Size(1, 16), 100_000, true);
    }

    private PanelArbitrary(Size series, Size years, double maxCount, boolean unknownYears) {
        this.series = series;
        this.years = years;
        this.maxCount = maxCount;
        this.unknownYears = unknownYears;
    }

    /** Sets the number of series, within 1 to 10,000. The default is 1 to 5. */
    public PanelArbitrary withSeries(int min, int maxInclusive) {
        return new PanelArbitrary(Size.of("series", min, maxInclusive, MAX_SERIES), years, maxCount, unknownYears);
    }

    /** Sets the number of years, within 1 to {@link ArrivalsPanel#MAX_YEARS}. The default is 1 to 16. */
    public PanelArbitrary withYears(int min, int maxInclusive) {
        Size span = Size.of("years", min, maxInclusive, ArrivalsPanel.MAX_YEARS);
        return new PanelArbitrary(series, span, maxCount, unknownYears);
    }

    /** Sets the most arrivals in a year, from 1 to {@link ArrivalsPanel#MAX_COUNT}. The default is 100,000. */
    public PanelArbitrary withMaxCount(double arrivals) {
        if (!(arrivals >= 1 && arrivals <= ArrivalsPanel.MAX_COUNT)) {
            throw new InvalidInputException(
                    "the largest count must be from 1 to " + ArrivalsPanel.MAX_COUNT + ", but is " + arrivals);
        }
        return new PanelArbitrary(series, years, arrivals, unknownYears);
    }

    /** Gives every series a known count in every year. */
    public PanelArbitrary withoutUnknownYears() {
        return new PanelArbitrary(series, years, maxCount, false);
    }

    /**
     * Generates such panels by month or by quarter, each with a year's count spread over its periods. Their last year
     * may be cut short, and a destination may be behind the others.
     *
     * @since 0.2.0
     */
    public Arbitrary<ArrivalsPanel> byMonth() {
        return Combinators.combine(
                        this,
                        Arbitraries.of(1, 3),
                        Arbitraries.integers().between(0, 11),
                        Arbitraries.integers().between(0, unknownYears ? 2 : 0))
                .as(PanelArbitrary::byMonth);
    }

    private static ArrivalsPanel byMonth(ArrivalsPanel years, int monthsEach, int monthsCut, int behind) {
        PanelBuilder builder =
                ArrivalsPanel.builder().yearBasis(years.yearBasis()).monthsEach(monthsEach);
        int perYear = 12 / monthsEach;
        int size = (years.lastYear() - years.firstYear() + 1) * perYear - monthsCut / monthsEach;
        YearMonth first = YearMonth.of(years.firstYear(), 1)
                .minusMonths(
                        switch (years.yearBasis()) {
                            case CALENDAR -> 0;
                            case FISCAL -> 3;
                            case JULY_TO_JUNE -> 6;
                        });
        List<String> destinations = years.destinations();
        for (ArrivalsSeries series : years.series()) {
            SeriesKey key = series.key();
            double[] counts = series.toArray();
            int reported = destinations.indexOf(key.destination()) == 1 ? size - behind : size;
            for (int period = 0; period < size; period++) {
                double year = counts[period / perYear];
                int part = period % perYear;
                double count = Math.floor(year * (part + 1) / perYear) - Math.floor(year * part / perYear);
                YearMonth month = first.plusMonths((long) period * monthsEach);
                if (period >= reported || Double.isNaN(count)) {
                    builder.addUnknown(key.destination(), key.origin(), month);
                } else {
                    builder.add(key.destination(), key.origin(), month, count);
                }
            }
        }
        return builder.build();
    }

    @Override
    protected Arbitrary<ArrivalsPanel> arbitrary() {
        Arbitrary<Flow> flows = Combinators.combine(
                        Generators.seriesKeys(),
                        Counts.levels(maxCount),
                        years.listsOf(Counts.multiples(unknownYears)),
                        Counts.oneIn(8))
                .as(this::flow);
        return Combinators.combine(
                        series.listsOf(flows),
                        Generators.years(),
                        Arbitraries.of(YearBasis.class),
                        unknownYears ? Counts.oneIn(4) : Arbitraries.just(false))
                .as(PanelArbitrary::panel)
                .withoutEdgeCases();
    }

    private Flow flow(SeriesKey key, double level, List<Double> multiples, boolean fractional) {
        List<Double> counts = multiples.stream()
                .map(multiple -> Math.min(maxCount, fractional ? level * multiple : Math.rint(level * multiple)))
                .toList();
        return new Flow(key, counts);
    }

    /** All flows run to the last year, so the longest sets the first. */
    private static ArrivalsPanel panel(List<Flow> flows, int lastYear, YearBasis basis, boolean absentUnknown) {
        PanelBuilder builder = ArrivalsPanel.builder().yearBasis(basis);
        if (absentUnknown) {
            builder.absentAsUnknown();
        }
        Set<SeriesKey> taken = new HashSet<>();
        for (Flow flow : flows) {
            String destination = flow.key().destination();
            String origin = flow.key().origin() + (taken.contains(flow.key()) ? " " + taken.size() : "");
            taken.add(new SeriesKey(destination, origin));
            int year = lastYear - flow.counts().size();
            for (double count : flow.counts()) {
                year++;
                if (Double.isNaN(count)) {
                    builder.addUnknown(destination, origin, year);
                } else {
                    builder.add(destination, origin, year, count);
                }
            }
        }
        return builder.build();
    }
}
