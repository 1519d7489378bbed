package org.surgecast.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.RowChecks;
import org.surgecast.survival.internal.input.Terms;
import org.surgecast.survival.internal.math.Buckets;
import org.surgecast.survival.internal.math.Vectors;

/**
 * Right-censored durations with their covariates, held by column.
 *
 * <p>A row is at risk on (entry, time], or from the start if there are no entries. A subject whose covariates change is
 * given as several rows. Estimators treat times as tied if they differ by less than 1.5e-8 of the mean time, so that
 * 0.1 + 0.2 ties with 0.3.
 *
 * <p>Each column is copied and checked as it is added; copies of the data share the columns that they have in common.
 * Methods index rows from 0, and messages count them from 1. Immutable.
 */
public final class SurvivalData {
    /** The optional columns that have a fixed role. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Roles(
            double @Nullable [] entry,
            double @Nullable [] weights,
            double @Nullable [] offset,
            @Nullable Labels strata,
            @Nullable Labels clusters) {}

    private final double[] time;
    private final boolean[] event;
    private final List<Column> covariates;
    private final Roles roles;

    private SurvivalData(double[] time, boolean[] event, List<Column> covariates, Roles roles) {
        Checks.atLeast("the number of rows", time.length, 1);
        this.time = time;
        this.event = event;
        this.covariates = covariates;
        this.roles = roles;
    }

    /**
     * One or more rows: a time of 0 or more, and whether the spell ended then (true) or was censored (false).
     *
     * @throws InvalidInputException if the arrays differ in length, or a time is negative or not finite
     */
    public static SurvivalData of(double[] time, boolean[] event) {
        RowChecks.length("event", event.length, time.length);
        double[] times = RowChecks.notNegative("time", time, time.length);
        return new SurvivalData(times, event.clone(), List.of(), new Roles(null, null, null, null, null));
    }

    /**
     * A copy with one more covariate, of finite numbers.
     *
     * @throws InvalidInputException unless there is a finite value for each row
     */
    public SurvivalData withNumeric(String name, double[] values) {
        return plus(new Column.Numbers(name, RowChecks.finite(name, values, size())));
    }

    /**
     * A copy with one more covariate, which has a term {@code name=level} for each level but the reference.
     *
     * @throws InvalidInputException unless there is a level for each row
     */
    public SurvivalData withCategorical(String name, String[] levels, String referenceLevel) {
        return plus(new Column.Category(Labels.of(name, levels, size()), referenceLevel))
                .checkLabels();
    }

    /**
     * A copy without this covariate, which is the way to drop one that has no estimate.
     *
     * @throws InvalidInputException if there is no such covariate
     */
    public SurvivalData without(String covariate) {
        List<Column> kept = covariates.stream()
                .filter(column -> !column.name().equals(covariate))
                .toList();
        if (kept.size() == covariates.size()) {
            throw new InvalidInputException(
                    "there is no covariate '" + covariate + "'; the covariates are " + covariateNames()
                            + (terms().contains(covariate)
                                    ? ". To drop a level, filter out its rows and call withoutEmptyLevels"
                                    : ""));
        }
        return new SurvivalData(time, event, kept, roles);
    }

    /** A copy whose categories have no term for a level that no row has, as may be so after {@link #filter}. */
    public SurvivalData withoutEmptyLevels() {
        List<Column> columns = covariates.stream()
                .map(column -> column instanceof Column.Category category ? category.withoutEmptyLevels() : column)
                .toList();
        return new SurvivalData(time, event, columns, roles);
    }

    /**
     * A copy in which each row is at risk only after its entry, which is 0 or more and before its time.
     *
     * @throws InvalidInputException unless each row has an entry of 0 or more that is before its time
     */
    public SurvivalData withEntry(double[] entry) {
        double[] entries = RowChecks.notNegative("entry", entry, size());
        for (int row = 0; row < entries.length; row++) {
            if (entries[row] >= time[row]) {
                throw new InvalidInputException(RowChecks.place("entry", row) + " must be before the row's time, "
                        + Checks.show(time[row]) + ", but is " + Checks.show(entries[row]));
            }
        }
        return with(new Roles(entries, roles.weights, roles.offset, roles.strata, roles.clusters));
    }

    /**
     * A copy with case weights above 0. They are frequencies: a weight of 2 gives the estimates and standard errors of
     * two such rows. The exception is Efron's method, which counts a weighted row as one tie, as R does.
     *
     * @throws InvalidInputException unless each row has a finite weight above 0
     */
    public SurvivalData withWeights(double[] weights) {
        double[] copy = RowChecks.positive("weight", weights, size());
        return with(new Roles(roles.entry, copy, roles.offset, roles.strata, roles.clusters));
    }

    /**
     * A copy with a known, finite addition to each row's log hazard, or in a model of log time to that.
     *
     * @throws InvalidInputException unless each row has a finite offset
     */
    public SurvivalData withOffset(double[] offset) {
        double[] copy = RowChecks.finite("offset", offset, size());
        return with(new Roles(roles.entry, roles.weights, copy, roles.strata, roles.clusters));
    }

    /**
     * A copy in which each level has its own baseline hazard, and rows are compared only within their level.
     *
     * @throws InvalidInputException unless there is a level for each row
     */
    public SurvivalData withStrata(String name, String[] levels) {
        return with(new Roles(
                        roles.entry, roles.weights, roles.offset, Labels.of(name, levels, size()), roles.clusters))
                .checkLabels();
    }

    /**
     * A copy with a stratum for each combination of the levels of several columns. Their names are joined by ", " in
     * alphabetical order, and so are their levels. A subject's {@link Covariates} may give the columns one by one.
     *
     * @throws InvalidInputException if there is no column, or two combinations would read the same
     * @since 0.2.0
     */
    public SurvivalData withStrata(Map<String, String[]> columns) {
        Checks.atLeast("the number of columns of strata", columns.size(), 1);
        List<Labels> parts = new TreeMap<>(columns)
                .entrySet().stream()
                        .map(column -> Labels.of(column.getKey(), column.getValue(), size()))
                        .toList();
        List<List<String>> combinations = IntStream.range(0, size())
                .mapToObj(row -> parts.stream().map(part -> part.label(row)).toList())
                .toList();
        String[] levels = combinations.stream()
                .map(own -> String.join(Covariates.JOINT, own))
                .toArray(String[]::new);
        String name = parts.stream().map(Labels::name).collect(Collectors.joining(Covariates.JOINT));
        if (Arrays.stream(levels).distinct().count()
                < combinations.stream().distinct().count()) {
            throw new InvalidInputException(
                    "two combinations of " + name + " read the same; take the commas out of their levels");
        }
        return withStrata(name, levels);
    }

    /**
     * A copy in which other rows end in an event, as for one cause among several.
     *
     * @throws InvalidInputException unless there is a value for each row
     * @since 0.2.0
     */
    public SurvivalData withEvents(boolean[] events) {
        RowChecks.length("event", events.length, size());
        return new SurvivalData(time, events.clone(), covariates, roles);
    }

    /**
     * A copy that records which rows belong together, such as the spells of one destination.
     *
     * @throws InvalidInputException unless there is a level for each row
     */
    public SurvivalData withClusters(String name, String[] levels) {
        return with(new Roles(roles.entry, roles.weights, roles.offset, roles.strata, Labels.of(name, levels, size())))
                .checkLabels();
    }

    /** These rows in this order, with repeats if any. It has the same terms, even for levels that it lacks. */
    public SurvivalData subset(int[] rows) {
        boolean[] events = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            events[i] = event[Checks.between("a row's index", rows[i], 0, size() - 1)];
        }
        Roles picked = new Roles(
                roles.entry == null ? null : Vectors.pick(roles.entry, rows),
                roles.weights == null ? null : Vectors.pick(roles.weights, rows),
                roles.offset == null ? null : Vectors.pick(roles.offset, rows),
                roles.strata == null ? null : roles.strata.subset(rows),
                roles.clusters == null ? null : roles.clusters.subset(rows));
        List<Column> columns =
                covariates.stream().map(column -> column.subset(rows)).toList();
        return new SurvivalData(Vectors.pick(time, rows), events, columns, picked);
    }

    /** The rows whose index passes the test, with the same terms: see {@link #withoutEmptyLevels}. */
    public SurvivalData filter(IntPredicate keepRow) {
        return subset(IntStream.range(0, size()).filter(keepRow).toArray());
    }

    /**
     * The rows of each stratum, in alphabetical order, for a fit to each. Data without strata are refused.
     *
     * @throws InvalidInputException if the data have no strata
     */
    public Map<String, SurvivalData> byStratum() {
        Labels strata = roles.strata;
        if (strata == null) {
            throw new InvalidInputException("the data have no strata; name them with withStrata");
        }
        Buckets rows = new Buckets(
                IntStream.range(0, size()).toArray(),
                strata::code,
                strata.levels().size());
        Map<String, SurvivalData> parts = new LinkedHashMap<>();
        for (int code = 0; code < strata.levels().size(); code++) {
            int[] own = Arrays.copyOfRange(rows.itemsUnsafe(), rows.start(code), rows.start(code + 1));
            if (own.length > 0) {
                parts.put(strata.levels().get(code), subset(own));
            }
        }
        return Collections.unmodifiableMap(parts);
    }

    /** The number of rows. */
    public int size() {
        return time.length;
    }

    /** The number of rows that end in an event, whatever their weights. */
    public int events() {
        int events = 0;
        for (int row = 0; row < size(); row++) {
            events += event(row) ? 1 : 0;
        }
        return events;
    }

    /** The time at which the row ended or was censored. */
    public double time(int row) {
        return time[row];
    }

    /** Whether the row ends in an event. */
    public boolean event(int row) {
        return event[row];
    }

    /** Whether rows have entries. Without them a row is at risk from the start, even for an event at time 0. */
    public boolean hasEntries() {
        return roles.entry != null;
    }

    /** The time after which the row is at risk; 0 if there are no entries. */
    public double entry(int row) {
        return roles.entry == null ? 0 : roles.entry[row];
    }

    /** The row's case weight; 1 if there are no weights. */
    public double weight(int row) {
        return roles.weights == null ? 1 : roles.weights[row];
    }

    /** The known addition to the row's log hazard; 0 if there are no offsets. */
    public double offset(int row) {
        return roles.offset == null ? 0 : roles.offset[row];
    }

    /** The row's stratum, if the data have strata. */
    public Optional<String> stratum(int row) {
        return Optional.ofNullable(roles.strata).map(labels -> labels.label(row));
    }

    /** The row's cluster, if the data have clusters. */
    public Optional<String> cluster(int row) {
        return Optional.ofNullable(roles.clusters).map(labels -> labels.label(row));
    }

    /** The name of the column of strata, if there is one. */
    public Optional<String> strataName() {
        return Optional.ofNullable(roles.strata).map(Labels::name);
    }

    /** The name of the column of clusters, if there is one. */
    public Optional<String> clustersName() {
        return Optional.ofNullable(roles.clusters).map(Labels::name);
    }

    /** The row's covariates, stratum and cluster, as a fitted model reads them. */
    public Covariates covariates(int row) {
        Covariates x = Covariates.none();
        x = roles.clusters == null ? x : x.with(roles.clusters.name(), roles.clusters.label(row));
        x = roles.strata == null ? x : x.with(roles.strata.name(), roles.strata.label(row));
        for (Column column : covariates) {
            x = column.addTo(x, row);
        }
        return x;
    }

    /** The names of the covariates, in the order added. */
    public List<String> covariateNames() {
        return covariates.stream().map(Column::name).toList();
    }

    /** The terms that a regression on these data has: covariates in the order added, levels alphabetically. */
    public List<String> terms() {
        return covariates.stream().flatMap(column -> column.terms().stream()).toList();
    }

    /** One of the {@link #terms} by row index, with 0 or 1 for a level: a column of the design matrix. */
    public IntToDoubleFunction termValues(String term) {
        for (Column column : covariates) {
            int index = column.terms().indexOf(term);
            if (index >= 0) {
                return column.term(index);
            }
        }
        throw Terms.unknownTerm(term, terms());
    }

    /** For each categorical covariate, the level that has no term. */
    public Map<String, String> referenceLevels() {
        Map<String, String> levels = new LinkedHashMap<>();
        for (Column column : covariates) {
            if (column instanceof Column.Category category) {
                levels.put(category.name(), category.referenceLevel());
            }
        }
        return Collections.unmodifiableMap(levels);
    }

    private SurvivalData with(Roles changed) {
        return new SurvivalData(time, event, covariates, changed);
    }

    private SurvivalData plus(Column added) {
        String name = Checks.notBlank("a column's name", added.name());
        for (Column column : covariates) {
            if (column.name().equals(name) || readsAsLevel(column, added) || readsAsLevel(added, column)) {
                throw new InvalidInputException(
                        "the column '" + name + "' clashes with the column '" + column.name() + "'; rename one");
            }
        }
        List<Column> columns = new ArrayList<>(covariates);
        columns.add(added);
        return new SurvivalData(time, event, columns, roles);
    }

    private SurvivalData checkLabels() {
        List<Labels> all = new ArrayList<>();
        Optional.ofNullable(roles.strata).ifPresent(all::add);
        Optional.ofNullable(roles.clusters).ifPresent(all::add);
        for (Column column : covariates) {
            if (column instanceof Column.Category category) {
                all.add(category.labels());
            }
        }
        Labels.checkAgreement(all);
        return this;
    }

    private static boolean readsAsLevel(Column column, Column category) {
        return category instanceof Column.Category && column.name().startsWith(Terms.indicator(category.name(), ""));
    }

    @Override
    public String toString() {
        return "SurvivalData[rows=" + size() + ", events=" + events() + ", terms=" + terms() + "]";
    }
}
