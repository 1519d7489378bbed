package org.surgecast.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.ensemble.Features;

/**
 * Flows between countries by five-year period, with what is known of the countries, of their pairs and of their
 * futures. A period is named by its first year. See {@link CorridorColumns} for the columns that have a meaning. Immutable.
 */
public final class CorridorData {
    /** Receives values as {@link CorridorDataBuilder}'s methods of the same names take them. */
    public interface Visitor {
        void flow(String origin, String destination, int period, double people);

        void stock(String origin, String destination, int year, double people);

        void pair(String origin, String destination, String column, double value);

        void country(String code, int period, String column, double value);

        void future(String pathway, String code, int period, String column, double value);
    }

    final List<String> codes;
    final List<Period> observed;
    final CountryTable countries;
    final Map<String, Matrix> pairs;
    final NavigableMap<Integer, Matrix> stocks;
    final Map<String, CountryTable> futures;
    /** For each country, the one that it was part of before, or −1. */
    final int[] predecessors;

    private final Map<String, String> names;

    CorridorData(CorridorDataBuilder parts, List<Period> observed) {
        this.codes = parts.codes;
        this.observed = observed;
        this.countries = parts.countries;
        this.pairs = parts.pairs;
        this.stocks = parts.stocks;
        this.futures = parts.futures;
        this.predecessors = parts.predecessors;
        this.names = parts.names;
    }

    /** Starts data about these countries, by code. Any other code is then an error. */
    public static CorridorDataBuilder builder(Collection<String> codes) {
        return new CorridorDataBuilder(codes);
    }

    /** The observed periods, ascending. */
    public List<Integer> periods() {
        return observed.stream().map(Period::start).toList();
    }

    /** The codes of the countries that have flows in an observed period, in alphabetical order. */
    public List<String> countries(int period) {
        return codesOf(period(period).countries());
    }

    /** The names of the pathways that have futures, in alphabetical order. */
    public List<String> pathways() {
        return List.copyOf(futures.keySet());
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
     * order of {@link #countries}, leaving out each country's pair with itself. NaN is unknown.
     */
    public Features features(int period) {
        int[] present = period(period).countries();
        int index = periods().indexOf(period);
        Map<Shock, Double> thresholds = Circumstances.thresholds(this, observed.subList(0, index + 1));
        return FeatureTable.of(
                this, FlowHistory.observed(this).get(index), Circumstances.observed(this, period, present, thresholds));
    }

    /** log(1 + flow per 1,000 people of the origin) for each row of {@link #features}. NaN is unknown. */
    public double[] targets(int period) {
        return period(period).targets();
    }

    /** Hands over every number that it holds. NaN is unknown. */
    public void forEachValue(Visitor visitor) {
        for (Period period : observed) {
            forEachCell(
                    period.flows(),
                    codesOf(period.countries()),
                    (from, to, people) -> visitor.flow(from, to, period.start(), people));
        }
        stocks.forEach((year, matrix) ->
                forEachCell(matrix, codes, (from, to, people) -> visitor.stock(from, to, year, people)));
        pairs.forEach((column, matrix) ->
                forEachCell(matrix, codes, (from, to, value) -> visitor.pair(from, to, column, value)));
        forEachCell(countries, visitor::country);
        futures.forEach((pathway, table) -> forEachCell(
                table, (code, period, column, value) -> visitor.future(pathway, code, period, column, value)));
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
        for (int country = 0; country < codes.size(); country++) {
            for (String column : table.columns()) {
                for (int year : table.years(column)) {
                    cell.visit(codes.get(country), year, column, table.at(column, year, country));
                }
            }
        }
    }

    /** What is switched off for want of a column. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> absent = Stream.concat(
                        CorridorColumns.OF_COUNTRIES.stream()
                                .filter(column -> !countries.columns().contains(column)),
                        CorridorColumns.OF_PAIRS.stream().filter(column -> !pairs.containsKey(column)))
                .toList();
        if (!absent.isEmpty()) {
            notes.add("The data has no " + String.join(", ", absent) + ", so the terms that need them are off.");
        }
        if (stocks.headMap(observed.get(0).start(), true).isEmpty()) {
            notes.add("The data has no migrant stocks by " + observed.get(0).start() + ", so diasporas start from 0.");
        }
        return notes;
    }

    Period last() {
        return observed.get(observed.size() - 1);
    }

    List<String> codesOf(int[] indices) {
        return Arrays.stream(indices).mapToObj(codes::get).toList();
    }

    static int indexIn(List<String> sortedCodes, String code) {
        int index = Collections.binarySearch(sortedCodes, code);
        if (index < 0) {
            throw new InvalidInputException("the country '" + code + "' is unknown");
        }
        return index;
    }

    private Period period(int start) {
        return observed.stream()
                .filter(period -> period.start() == start)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no period " + start + ", only " + periods()));
    }

    @Override
    public String toString() {
        return "flows among " + codes.size() + " countries in " + periods();
    }
}
