package org.surgecast.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.CountryTable;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;

/**
 * Gathers {@link CorridorData}, once. NaN is unknown. A value given twice is an error. Not thread-safe.
 *
 * <p>Among the countries that have flows in a period, a pair without one has a flow of 0. Stocks are alike.
 *
 * <p>Of the columns, only a country's {@code population} is required. Those below have a meaning, and an absent one
 * switches its terms off, with a note. Any other column of a country or a pair becomes a feature.
 *
 * <ul>
 *   <li><b>Countries:</b> {@code gdp_pc_ppp, agri_share, wgi_ge, wgi_rl, battle_deaths, droughts, floods, storms,
 *       temp_mean, temp_max_mean, temp_anomaly} (°C), {@code precip_mm, precip_anomaly} (mm a year),
 *       {@code pop_below_5m_pct, pop_5_to_10m_pct}, and {@code net_migration}, which is never a feature.
 *   <li><b>Pairs:</b> {@code distance_km, distance_centroid_km, contiguous, common_language, colony}.
 *   <li><b>Futures:</b> any column of the countries, or {@code population_wpp, population_ssp, net_migration_wpp,
 *   gdp_pc_ppp_ssp, temp_anomaly_scaled, precip_anomaly_scaled, sea_level_rise_m}.
 * </ul>
 */
public final class CorridorDataBuilder {
    private static final int MOST_COUNTRIES = 1000;
    private static final int MOST_TABLES = 100;
    private static final double LARGEST = 1e18;
    private static final Map<String, List<String>> KNOWN_SUCCESSORS =
            Map.of("SUD", List.of("SDN", "SSD"), "SCG", List.of("SRB", "MNE"));

    private final List<String> codes;
    private final CountryTable countries;
    private final Map<String, Matrix> pairs = new TreeMap<>();
    private final NavigableMap<Integer, Matrix> stocks = new TreeMap<>();
    private final Map<String, CountryTable> futures = new TreeMap<>();
    private final Map<String, String> names = new TreeMap<>();
    private final int[] predecessors;

    private final NavigableMap<Integer, Matrix> flows = new TreeMap<>();
    private final Map<Integer, BitSet> givenFlows = new HashMap<>();
    private boolean built;

    CorridorDataBuilder(Collection<String> allCodes) {
        codes = allCodes.stream()
                .map(code -> Checks.notBlank("a country's code", code))
                .distinct()
                .sorted()
                .toList();
        Checks.between("the number of countries", codes.size(), 2, MOST_COUNTRIES);
        countries = new CountryTable(codes.size());
        predecessors = new int[codes.size()];
        Arrays.fill(predecessors, -1);
        KNOWN_SUCCESSORS.forEach((former, successors) -> {
            if (codes.contains(former) && codes.containsAll(successors)) {
                successors(former, successors);
            }
        });
    }

    /** Adds the people who moved from one country to another in a period. */
    public CorridorDataBuilder flow(String origin, String destination, int period, double people) {
        int from = index(origin);
        int to = index(destination);
        BitSet given = givenFlows.computeIfAbsent(year(period), absent -> new BitSet());
        if (given.get(from * codes.size() + to) || (from == to && people > 0) || people < 0 || people > LARGEST) {
            throw new InvalidInputException("the flow from " + origin + " to " + destination + " in " + period
                    + (given.get(from * codes.size() + to) ? " is given twice" : " cannot be " + Checks.show(people)));
        }
        given.set(from * codes.size() + to);
        matrix(flows, period, 0).set(from, to, from == to ? 0 : people);
        return this;
    }

    /** Adds the people born in the origin who lived in the destination in a year. An unknown stock counts as 0. */
    public CorridorDataBuilder stock(String origin, String destination, int year, double people) {
        Matrix matrix = matrix(stocks, year(year), Double.NaN);
        return pairValue(matrix, origin, destination, "stock in " + year, Double.isNaN(people) ? 0 : people, true);
    }

    /** Adds something that is true of a pair in all periods. */
    public CorridorDataBuilder pair(String origin, String destination, String column, double value) {
        if (Double.isNaN(value)) {
            return this;
        }
        Matrix matrix = matrix(pairs, Checks.notBlank("a column's name", column), Double.NaN);
        return pairValue(matrix, origin, destination, column, value, Columns.NEVER_NEGATIVE.contains(column));
    }

    /** Adds a country's value in an observed period, or in one before the first. */
    public CorridorDataBuilder country(String code, int period, String column, double value) {
        return countryValue(countries, code, period, column, value);
    }

    /** Adds a country's value in a future period of a pathway. A column named like an observed one continues it. */
    public CorridorDataBuilder future(String pathway, String code, int period, String column, double value) {
        CountryTable table =
                futures.computeIfAbsent(Checks.notBlank("a pathway", pathway), name -> new CountryTable(codes.size()));
        return countryValue(table, code, period, column, value);
    }

    /** Gives a country a name for reports. */
    public CorridorDataBuilder name(String code, String name) {
        names.put(codes.get(index(code)), Checks.notBlank("the name of " + code, name));
        return this;
    }

    /**
     * Says that a country was divided. Its flows are then the past of its successors', by their shares of the
     * population, and their stocks are its own. SUD (SDN, SSD) and SCG (SRB, MNE) are known already.
     */
    public CorridorDataBuilder successors(String former, List<String> successors) {
        successors.forEach(successor -> predecessors[index(successor)] = index(former));
        return this;
    }

    /**
     * Checks that there are flows in periods five years apart, and a population for each country that has some.
     *
     * @throws InvalidInputException if there are no flows, the periods are not five years apart, or a population is
     *     missing
     */
    public CorridorData build() {
        Checks.atLeast("the number of periods with flows", flows.size(), 1);
        List<Period> periods = new ArrayList<>();
        for (int start : flows.keySet()) {
            int expected = flows.firstKey() + Period.YEARS * periods.size();
            if (start != expected) {
                throw new InvalidInputException(
                        "periods must be five years apart, but " + start + " comes in place of " + expected);
            }
            periods.add(period(start));
        }
        built = true;
        return new CorridorData(
                new Tables(codes, List.copyOf(periods), countries, pairs, stocks, futures, predecessors), names);
    }

    private Period period(int start) {
        int size = codes.size();
        int[] present = Objects.requireNonNull(givenFlows.get(start)).stream()
                .flatMap(cell -> IntStream.of(cell / size, cell % size))
                .distinct()
                .sorted()
                .toArray();
        Checks.atLeast("the number of countries with flows in " + start, present.length, 2);
        double[] populations = Arrays.stream(present)
                .mapToDouble(country -> countries.at(Columns.POPULATION, start, country))
                .toArray();
        for (int i = 0; i < present.length; i++) {
            if (Double.isNaN(populations[i])) {
                throw new InvalidInputException(
                        codes.get(present[i]) + " has flows in " + start + ", but no population");
            }
        }
        Matrix all = Objects.requireNonNull(flows.get(start));
        return new Period(
                start,
                present,
                populations,
                Matrix.of(present.length, (from, to) -> all.at(present[from], present[to])));
    }

    private CorridorDataBuilder pairValue(
            Matrix matrix, String origin, String destination, String what, double value, boolean count) {
        int from = index(origin);
        int to = index(destination);
        boolean twice = from != to && !Double.isNaN(matrix.at(from, to));
        if (twice || Math.abs(value) > LARGEST || (count && value < 0)) {
            throw new InvalidInputException("the " + what + " of " + origin + " to " + destination
                    + (twice ? " is given twice" : " cannot be " + Checks.show(value)));
        }
        matrix.set(from, to, from == to ? 0 : value);
        return this;
    }

    private CorridorDataBuilder countryValue(CountryTable table, String code, int period, String column, double value) {
        int country = index(code);
        String what = "the " + Checks.notBlank("a column's name", column) + " of " + code + " in " + period;
        boolean mustBePositive = column.startsWith(Columns.POPULATION) || Columns.isIncome(column);
        if (Math.abs(value) > LARGEST
                || (mustBePositive && value <= 0)
                || (Columns.NEVER_NEGATIVE.contains(column) && value < 0)) {
            throw new InvalidInputException(what + " cannot be " + Checks.show(value));
        }
        if (!Double.isNaN(value) && !table.put(column, year(period), country, value)) {
            throw new InvalidInputException(what + " is given twice");
        }
        return this;
    }

    private <K> Matrix matrix(Map<K, Matrix> tables, K key, double fill) {
        Matrix matrix = tables.computeIfAbsent(key, absent -> Matrix.of(codes.size(), (from, to) -> fill));
        Checks.between("the number of periods or columns", tables.size(), 1, MOST_TABLES);
        return matrix;
    }

    private static int year(int year) {
        return Checks.between("a year", year, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
    }

    private int index(String code) {
        if (built) {
            throw new IllegalStateException("the data has been built, and cannot be changed");
        }
        return CorridorData.indexIn(codes, code);
    }
}
