package org.surgecast.corridor;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.CountryTable;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.FeatureTable;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.ensemble.Features;

/**
 * Flows between countries by five-year period, with what is known of the countries, of their pairs and of their
 * futures. A period is named by its first year. {@link CorridorDataBuilder} lists the columns that have a meaning.
 * Immutable.
 */
public final class CorridorData {
    /** The length of a period. */
    public static final int PERIOD_YEARS = Period.YEARS;

    /** Receives what {@link CorridorDataBuilder}'s methods of the same names take. Each does nothing by default. */
    public interface Visitor {
        default void flow(String origin, String destination, int period, double people) {}

        default void stock(String origin, String destination, int year, double people) {}

        default void pair(String origin, String destination, String column, double value) {}

        default void country(String code, int period, String column, double value) {}

        default void future(String pathway, String code, int period, String column, double value) {}

        default void name(String code, String name) {}

        default void successors(String former, List<String> successors) {}
    }

    final Tables tables;
    private final Map<String, String> names;

    CorridorData(Tables tables, Map<String, String> names) {
        this.tables = tables;
        this.names = names;
    }

    /** Starts data about these countries, by code. Any other code is then an error. */
    public static CorridorDataBuilder builder(Collection<String> codes) {
        return new CorridorDataBuilder(codes);
    }

    /** The observed periods, ascending. */
    public List<Integer> periods() {
        return tables.periods();
    }

    /** The codes of all countries, former ones too, in alphabetical order. */
    public List<String> countries() {
        return tables.codes();
    }

    /** The codes of the countries that have flows in an observed period, in alphabetical order. */
    public List<String> countries(int period) {
        return tables.codesOf(period(period).countries());
    }

    /** The names of the pathways that have futures, in alphabetical order. */
    public List<String> pathways() {
        return tables.pathways();
    }

    /** A country's name, or its code if it has none. */
    public String nameOf(String code) {
        return names.getOrDefault(code, code);
    }

    /** People who moved in an observed period, or NaN if that is unknown. */
    public double flow(String origin, String destination, int period) {
        List<String> present = countries(period);
        return period(period).flows().at(indexIn(present, origin), indexIn(present, destination));
    }

    /** The known flows of an observed period out of a country. */
    public double outflow(String country, int period) {
        return period(period).flows().outflows()[indexIn(countries(period), country)];
    }

    /** The known flows of an observed period into a country. */
    public double inflow(String country, int period) {
        return period(period).flows().inflows()[indexIn(countries(period), country)];
    }

    /** All known flows of an observed period. */
    public double worldTotal(int period) {
        return period(period).flows().total();
    }

    /**
     * What a model may know of each corridor in an observed period: earlier flows, and that period's circumstances.
     * Shocks are judged against the periods up to this one. Rows run by origin and then by destination, both in the
     * order of {@link #countries(int)}, leaving out each country's pair with itself. NaN is unknown.
     */
    public Features features(int period) {
        int[] present = period(period).countries();
        int index = periods().indexOf(period);
        Map<Shock, Double> thresholds =
                Circumstances.thresholds(tables, tables.observed().subList(0, index + 1));
        return FeatureTable.of(
                tables,
                FlowHistory.observed(tables).get(index),
                Circumstances.observed(tables, period, present, thresholds));
    }

    /** log(1 + flow per 1,000 people of the origin) for each row of {@link #features}. NaN is unknown. */
    public double[] targets(int period) {
        return period(period).targets();
    }

    /** Hands over all that it holds, so that a builder of its {@link #countries()} can copy it. NaN is unknown. */
    public void forEachValue(Visitor visitor) {
        for (Period period : tables.observed()) {
            forEachCell(
                    period.flows(),
                    tables.codesOf(period.countries()),
                    (from, to, people) -> visitor.flow(from, to, period.start(), people));
        }
        tables.stocks()
                .forEach((year, matrix) ->
                        forEachCell(matrix, countries(), (from, to, people) -> visitor.stock(from, to, year, people)));
        tables.pairs()
                .forEach((column, matrix) ->
                        forEachCell(matrix, countries(), (from, to, value) -> visitor.pair(from, to, column, value)));
        forEachCell(tables.countries(), visitor::country);
        tables.futures()
                .forEach((pathway, table) -> forEachCell(
                        table, (code, period, column, value) -> visitor.future(pathway, code, period, column, value)));
        names.forEach(visitor::name);
        tables.successors().forEach(visitor::successors);
    }

    private interface PairCell {
        void visit(String origin, String destination, double value);
    }

    private interface CountryCell {
        void visit(String code, int period, String column, double value);
    }

    private static void forEachCell(Matrix matrix, List<String> among, PairCell cell) {
        for (int from = 0; from < among.size(); from++) {
            for (int to = 0; to < among.size(); to++) {
                if (from != to) {
                    cell.visit(among.get(from), among.get(to), matrix.at(from, to));
                }
            }
        }
    }

    private void forEachCell(CountryTable table, CountryCell cell) {
        for (int country = 0; country < countries().size(); country++) {
            for (String column : table.columns()) {
                for (int year : table.years(column)) {
                    cell.visit(countries().get(country), year, column, table.at(column, year, country));
                }
            }
        }
    }

    static int indexIn(List<String> sortedCodes, String code) {
        int index = Collections.binarySearch(sortedCodes, code);
        if (index < 0) {
            throw new InvalidInputException("the country '" + code + "' is unknown");
        }
        return index;
    }

    private Period period(int start) {
        return tables.observed().stream()
                .filter(period -> period.start() == start)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no period " + start + ", only " + periods()));
    }

    @Override
    public String toString() {
        return "flows among " + countries().size() + " countries in " + periods();
    }
}
