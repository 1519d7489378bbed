package org.surgecast.testkit;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.arbitraries.ArbitraryDecorator;
import org.surgecast.survival.SurvivalData;

/**
 * Generates unsorted survival data with ties and censoring. Times are quarters from 0.25 to 12, and at least one row is
 * an event. A regression may still refuse such data, as when a covariate happens to be constant.
 *
 * <p>They shrink towards few rows and early events. Immutable: each {@code with…} gives a copy.
 */
public final class SurvivalDataArbitrary extends ArbitraryDecorator<SurvivalData> {
    private static final int MAX_ROWS = 100_000;
    private static final int LAST_TIME = 12;

    private enum Option {
        WHOLE_YEARS,
        ENTRY,
        WEIGHTS,
        COVARIATES
    }

    /** Times are in steps of a quarter or a year. */
    private record Row(int time, boolean censored, int entry, double weight, double size, String group) {}

    private final Size rows;
    private final Set<Option> options;

    SurvivalDataArbitrary() {
        this(new Size(1, 40), Set.of());
    }

    private SurvivalDataArbitrary(Size rows, Set<Option> options) {
        this.rows = rows;
        this.options = options;
    }

    /** Sets the number of rows, within 1 to 100,000. The default is 1 to 40. */
    public SurvivalDataArbitrary withRows(int min, int maxInclusive) {
        return new SurvivalDataArbitrary(Size.of("rows", min, maxInclusive, MAX_ROWS), options);
    }

    /** Makes times and entries whole numbers, as a grouped-time regression needs. */
    public SurvivalDataArbitrary withWholeYears() {
        return with(Option.WHOLE_YEARS);
    }

    /** Adds entry times, some of them 0. */
    public SurvivalDataArbitrary withEntry() {
        return with(Option.ENTRY);
    }

    /** Adds case weights from 0.25 to 10. */
    public SurvivalDataArbitrary withWeights() {
        return with(Option.WEIGHTS);
    }

    /**
     * Adds a number {@code size} from −2 to 2, and a category {@code group} of {@code a}, {@code b} or {@code c}, whose
     * reference is the first level that occurs in alphabetical order. Neither bears on the times.
     */
    public SurvivalDataArbitrary withCovariates() {
        return with(Option.COVARIATES);
    }

    @Override
    protected Arbitrary<SurvivalData> arbitrary() {
        Arbitrary<Integer> steps = Arbitraries.integers()
                .between(1, LAST_TIME * stepsPerYear())
                .withDistribution(RandomDistribution.uniform());
        Arbitrary<Integer> sizes =
                Arbitraries.integers().between(-20, 20).withDistribution(RandomDistribution.uniform());
        Arbitrary<Row> row = Combinators.combine(
                        steps,
                        Counts.oneIn(3),
                        onlyWith(Option.ENTRY, steps, 1),
                        onlyWith(Option.WEIGHTS, Arbitraries.of(1.0, 2.0, 3.0, 0.5, 0.25, 10.0), 1.0),
                        onlyWith(Option.COVARIATES, sizes, 0),
                        onlyWith(Option.COVARIATES, Arbitraries.of("a", "b", "c"), "a"))
                .as((time, censored, entry, weight, tenths, group) ->
                        new Row(time, censored, entry < time ? entry - 1 : 0, weight, tenths / 10.0, group));
        return rows.listsOf(row).map(this::data).withoutEdgeCases();
    }

    /** A column that is left out is held constant, or shrinking would spend its time on it. */
    private <T> Arbitrary<T> onlyWith(Option option, Arbitrary<T> values, T unused) {
        return options.contains(option) ? values : Arbitraries.just(unused);
    }

    private SurvivalData data(List<Row> table) {
        boolean[] events = new boolean[table.size()];
        for (int i = 0; i < events.length; i++) {
            events[i] = !table.get(i).censored();
        }
        events[0] |= table.stream().allMatch(Row::censored);
        double step = 1.0 / stepsPerYear();
        SurvivalData data = SurvivalData.of(column(table, row -> row.time() * step), events);
        if (options.contains(Option.ENTRY)) {
            data = data.withEntry(column(table, row -> row.entry() * step));
        }
        if (options.contains(Option.WEIGHTS)) {
            data = data.withWeights(column(table, Row::weight));
        }
        if (options.contains(Option.COVARIATES)) {
            String[] groups = table.stream().map(Row::group).toArray(String[]::new);
            String reference = table.stream().map(Row::group).sorted().toList().get(0);
            data = data.withNumeric("size", column(table, Row::size)).withCategorical("group", groups, reference);
        }
        return data;
    }

    private int stepsPerYear() {
        return options.contains(Option.WHOLE_YEARS) ? 1 : 4;
    }

    private SurvivalDataArbitrary with(Option option) {
        Set<Option> more = EnumSet.of(option);
        more.addAll(options);
        return new SurvivalDataArbitrary(rows, more);
    }

    private static double[] column(List<Row> table, ToDoubleFunction<Row> value) {
        return table.stream().mapToDouble(value).toArray();
    }
}
