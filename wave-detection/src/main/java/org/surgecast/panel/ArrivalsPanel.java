package org.surgecast.panel;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Spelling;

/**
 * Yearly arrivals by destination and origin, over one unbroken span of years.
 *
 * <pre>{@code
 * ArrivalsPanel panel = ArrivalsPanel.builder()
 *         .add("North Dakota", "Bhutan", 2008, 120)
 *         .addUnknown("North Dakota", "Bhutan", 2009)
 *         .build();
 * }</pre>
 *
 * <p>Zero and unknown are different things. A year without a row is zero unless the builder was told otherwise.
 * Counts cannot be negative, so a panel is unsuited to net migration. Panels are equal when their years, year basis,
 * series and counts are, however the rows gave them.
 *
 * <p>Immutable and safe to share between threads. It takes 8 bytes for each series and year or period.
 */
public final class ArrivalsPanel {
    /** The largest count. */
    public static final double MAX_COUNT = 1e12;
    /** The earliest year. Years have four digits. */
    public static final int MIN_YEAR = 1000;
    /** The latest year. */
    public static final int MAX_YEAR = 9999;
    /** The most years that a panel may span. */
    public static final int MAX_YEARS = 300;

    private final YearSpan years;
    private final YearBasis yearBasis;
    private final double absentCount;
    private final List<ArrivalsSeries> series;
    private final List<SeriesKey> keys;
    private final List<String> notes;
    private final YearlyCovariates covariates;
    private final @Nullable Periods periods;

    ArrivalsPanel(
            YearSpan years,
            @Nullable Periods periods,
            YearBasis yearBasis,
            double absentCount,
            List<ArrivalsSeries> sortedSeries,
            List<String> notes,
            YearlyCovariates covariates) {
        this.covariates = covariates;
        this.years = years;
        this.periods = periods;
        this.yearBasis = yearBasis;
        this.absentCount = absentCount;
        this.series = List.copyOf(sortedSeries);
        this.keys = series.stream().map(ArrivalsSeries::key).toList();
        this.notes = List.copyOf(notes);
    }

    /**
     * An empty builder. By default years are calendar years, an absent row is zero, and the panel runs from the
     * earliest row to the latest.
     */
    public static PanelBuilder builder() {
        return new PanelBuilder();
    }

    public int firstYear() {
        return years.first();
    }

    public int lastYear() {
        return years.last();
    }

    public YearBasis yearBasis() {
        return yearBasis;
    }

    /**
     * The months or quarters that it has counts for, if it was made from them. A year that they cover only in part is
     * unknown. They do not count in equality.
     *
     * @see ArrivalsSeries#byPeriod
     * @since 0.2.0
     */
    public Optional<Periods> periods() {
        return Optional.ofNullable(periods);
    }

    /** Whether a year without a row is unknown rather than zero. */
    public boolean isAbsentUnknown() {
        return Double.isNaN(absentCount);
    }

    /** What whoever reads a forecast of it should know of its counts, such as a reader's cautions. */
    public List<String> notes() {
        return notes;
    }

    /** A copy with these notes too. They pass to its cuts and forecasts, and do not count in equality. */
    public ArrivalsPanel withNotes(List<String> more) {
        List<String> all =
                Stream.concat(notes.stream(), more.stream()).distinct().toList();
        return new ArrivalsPanel(years, periods, yearBasis, absentCount, series, all, covariates);
    }

    /**
     * The covariates of your own, which may reach beyond the panel's last year.
     *
     * @since 0.2.0
     */
    public YearlyCovariates covariates() {
        return covariates;
    }

    /**
     * A copy with these covariates, which then enter the hazard of every fit and forecast. They do not count in
     * equality. {@link #upTo} keeps none of their later years.
     *
     * @throws InvalidInputException naming the covariate, place and year, if a series has no values, a gap among them,
     *     or none as late as the panel's last year but one
     * @since 0.2.0
     */
    public ArrivalsPanel withCovariates(YearlyCovariates own) {
        keys.forEach(key -> own.requireNoGap(key, lastYear()));
        return new ArrivalsPanel(years, periods, yearBasis, absentCount, series, notes, own);
    }

    /** Every series, sorted by key. */
    public List<ArrivalsSeries> series() {
        return series;
    }

    /**
     * The series of that key, which the panel must {@linkplain #contains contain}.
     *
     * @throws InvalidInputException if the panel has no such series
     */
    public ArrivalsSeries series(SeriesKey key) {
        ArrivalsSeries found = find(key);
        if (found == null) {
            throw new InvalidInputException("the panel has no series " + key + hintFor(key));
        }
        return found;
    }

    public boolean contains(SeriesKey key) {
        return find(key) != null;
    }

    /** The distinct destinations, sorted. */
    public List<String> destinations() {
        return names(SeriesKey::destination);
    }

    /** The distinct origins, sorted. */
    public List<String> origins() {
        return names(SeriesKey::origin);
    }

    /**
     * One year's counts in key order, with NaN for unknown, of the series that have a row by then.
     *
     * @throws InvalidInputException if the year is outside the panel
     */
    public Map<SeriesKey, Double> countsIn(int year) {
        requireYear(year);
        Map<SeriesKey, Double> counts = new LinkedHashMap<>();
        for (ArrivalsSeries one : series) {
            if (one.firstRowYear() <= year) {
                counts.put(one.key(), one.countOrNaN(year));
            }
        }
        return Collections.unmodifiableMap(counts);
    }

    /**
     * The panel as it stood at the end of a year. Series with no row by then are dropped, so nothing later leaks.
     *
     * @throws InvalidInputException if the year is outside the panel
     */
    public ArrivalsPanel upTo(int yearInclusive) {
        return slice(new YearSpan(firstYear(), requireYear(yearInclusive)), Integer.MAX_VALUE)
                .knowingNothingLater();
    }

    /**
     * The panel as it stood at the end of the period that holds a month. A year that is cut short becomes unknown.
     *
     * @throws InvalidInputException if the month is in none of the panel's {@link #periods}
     * @since 0.2.0
     */
    public ArrivalsPanel upTo(YearMonth monthInclusive) {
        int last = periods == null ? -1 : periods.indexOf(monthInclusive);
        if (periods == null || last < 0 || last >= periods.size()) {
            throw new InvalidInputException("the panel has " + (periods == null ? "no months" : periods)
                    + ", so it cannot be cut after " + monthInclusive);
        }
        int year = periods.yearOf(last);
        ArrivalsPanel cut = slice(new YearSpan(firstYear(), year), last + 1).knowingNothingLater();
        // A series whose first row comes later in that year was not known yet.
        return cut.filter(key -> cut.series(key).firstRowYear() < year
                || Arrays.stream(cut.series(key).byPeriod()).anyMatch(count -> count != 0));
    }

    /**
     * The panel without the years before the one given.
     *
     * @throws InvalidInputException if the year is outside the panel
     */
    public ArrivalsPanel from(int yearInclusive) {
        return slice(new YearSpan(requireYear(yearInclusive), lastYear()), Integer.MAX_VALUE);
    }

    /** The series whose keys pass, if any, over the same years. */
    public ArrivalsPanel filter(Predicate<? super SeriesKey> keep) {
        return with(
                years,
                periods,
                series.stream().filter(one -> keep.test(one.key())).toList());
    }

    /**
     * The sums of the series that are given the same new key, as to group origins into regions. A sum is unknown in a
     * year when one of its parts is.
     */
    public ArrivalsPanel sumBy(UnaryOperator<SeriesKey> newKey) {
        Map<SeriesKey, ArrivalsSeries> sums = new TreeMap<>();
        for (ArrivalsSeries one : series) {
            SeriesKey key = PanelBuilder.notTotal(newKey.apply(one.key()));
            sums.merge(key, one.renamed(key), ArrivalsSeries::plus);
        }
        return with(years, periods, List.copyOf(sums.values()));
    }

    /**
     * This panel with the later years of another. Counts held here stay as they are, even where the other revises
     * them. A series new to this panel brings its earlier counts along. A series that one panel lacks counts as absent
     * rows of that panel. The result has years alone, and no {@link #periods}.
     *
     * @throws InvalidInputException if the year bases differ or years are missing between the two
     */
    public ArrivalsPanel followedBy(ArrivalsPanel later) {
        if (later.yearBasis != yearBasis) {
            throw new InvalidInputException(later.yearBasis + " years cannot follow " + yearBasis + " years");
        }
        if (later.firstYear() > lastYear() + 1) {
            throw new InvalidInputException(
                    "the next year must be " + (lastYear() + 1) + ", but is " + later.firstYear());
        }
        if (later.lastYear() <= lastYear()) {
            return this;
        }
        YearSpan joinedYears = years.including(later.lastYear());
        TreeSet<SeriesKey> allKeys = new TreeSet<>(keys);
        allKeys.addAll(later.keys);
        List<ArrivalsSeries> joined = new ArrayList<>();
        for (SeriesKey key : allKeys) {
            joined.add(join(key, later));
        }
        return with(joinedYears, null, joined).withNotes(later.notes);
    }

    private ArrivalsSeries join(SeriesKey key, ArrivalsPanel later) {
        ArrivalsSeries held = find(key);
        ArrivalsSeries added = later.find(key);
        double[] counts = new double[later.lastYear() - firstYear() + 1];
        for (int i = 0; i < counts.length; i++) {
            int year = firstYear() + i;
            if (held != null && held.covers(year)) {
                counts[i] = held.countOrNaN(year);
            } else if (added != null && added.covers(year)) {
                counts[i] = added.countOrNaN(year);
            } else {
                counts[i] = years.contains(year) ? absentCount : later.absentCount;
            }
        }
        return new ArrivalsSeries(
                key, firstYear(), (held != null ? held : later.series(key)).firstRowYear(), counts, new double[0]);
    }

    private ArrivalsPanel slice(YearSpan kept, int periodsAtMost) {
        if (kept.equals(years) && periodsAtMost == Integer.MAX_VALUE) {
            return this;
        }
        int size = periods == null ? 0 : Math.min(periods.size(), periodsAtMost);
        int afterLastYear = periods == null ? 0 : periods.firstOf(kept.last() + 1);
        int to = Math.max(0, Math.min(size, afterLastYear));
        int from = periods == null ? 0 : Math.max(0, Math.min(to, periods.firstOf(kept.first())));
        return with(
                kept,
                periods == null || from == to ? null : periods.slice(from, to),
                series.stream()
                        .filter(one -> one.firstRowYear() <= kept.last())
                        .map(one -> one.slice(kept, from, to, periodsAtMost < afterLastYear))
                        .toList());
    }

    private ArrivalsPanel knowingNothingLater() {
        return covariates.names().isEmpty()
                ? this
                : new ArrivalsPanel(years, periods, yearBasis, absentCount, series, notes, covariates.upTo(lastYear()));
    }

    private ArrivalsPanel with(YearSpan newYears, @Nullable Periods newPeriods, List<ArrivalsSeries> newSeries) {
        return new ArrivalsPanel(newYears, newPeriods, yearBasis, absentCount, newSeries, notes, covariates);
    }

    private @Nullable ArrivalsSeries find(SeriesKey key) {
        int index = Collections.binarySearch(keys, key);
        return index < 0 ? null : series.get(index);
    }

    private String hintFor(SeriesKey absent) {
        if (contains(new SeriesKey(/* destination= */ absent.origin(), /* origin= */ absent.destination()))) {
            return "; name the destination first, and then the origin";
        }
        if (!destinations().contains(absent.destination())) {
            return Spelling.hint(absent.destination(), destinations());
        }
        return origins().contains(absent.origin()) ? "" : Spelling.hint(absent.origin(), origins());
    }

    private List<String> names(Function<SeriesKey, String> part) {
        return keys.stream().map(part).distinct().sorted().toList();
    }

    private int requireYear(int year) {
        return Checks.between("year", year, firstYear(), lastYear());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArrivalsPanel that
                && years.equals(that.years)
                && yearBasis == that.yearBasis
                && series.equals(that.series);
    }

    @Override
    public int hashCode() {
        return Objects.hash(years, yearBasis.name(), series);
    }

    @Override
    public String toString() {
        return "ArrivalsPanel[" + series.size() + " series, " + years + ", " + yearBasis + "]";
    }
}
