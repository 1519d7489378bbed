package org.surgecast.corridor.internal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;

/**
 * All that is known of flows when a period starts, among the countries of that period. It is the only way from flows
 * to features, and holds none of its own period's. Immutable.
 *
 * @param past up to three periods, the latest first; a country that is new and has no predecessor has unknown flows
 * @param earlierDiaspora the diaspora a period earlier; unknown in the first
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record FlowHistory(int start, int[] countries, List<Period> past, Matrix diaspora, Matrix earlierDiaspora) {
    /** The share of a diaspora that has neither died nor returned after a period. */
    private static final double SURVIVAL = 0.87;

    private static final int MEMORY = 3;

    /** The history at the start of each observed period, and of the one after the last. */
    public static List<FlowHistory> observed(Tables data) {
        Period first = data.observed().get(0);
        List<FlowHistory> histories = new ArrayList<>();
        histories.add(new FlowHistory(
                first.start(),
                first.countries(),
                List.of(),
                stocks(data, first.start(), first.countries()),
                Matrix.of(first.size(), (origin, destination) -> Double.NaN)));
        for (Period period : data.observed()) {
            histories.add(histories.get(histories.size() - 1).after(period, period.flows(), data));
        }
        return histories;
    }

    /**
     * The history a period on, among the countries that the data has then.
     *
     * @param settlers all who join diasporas: the period's flows, and any that are not to count as lagged flows
     */
    public FlowHistory after(Period period, Matrix settlers, Tables data) {
        List<Period> longer = new ArrayList<>(past.subList(0, Math.min(past.size(), MEMORY - 1)));
        longer.add(0, period);
        Matrix grown =
                Matrix.of(countries.length, (from, to) -> SURVIVAL * diaspora.at(from, to) + settlers.orZero(from, to));
        FlowHistory next = new FlowHistory(start + Period.YEARS, countries, longer, grown, diaspora);
        return data.observed().stream()
                .filter(coming -> coming.start() == next.start && !Arrays.equals(coming.countries(), countries))
                .findFirst()
                .map(coming -> next.among(coming, data))
                .orElse(next);
    }

    /** The stocks that were counted in its first year, if any were, and else the diaspora. */
    public Matrix countedDiaspora(Tables data) {
        return data.stocks().containsKey(start) ? stocks(data, start, countries) : diaspora;
    }

    /** The mean of the known past flows, each at its rate for the origin's people but at their present number. */
    public double usualFlow(int origin, int destination, double population) {
        double sum = 0;
        int known = 0;
        for (Period period : past) {
            double rate = period.flows().at(origin, destination) / period.populations()[origin];
            sum += Double.isNaN(rate) ? 0 : rate;
            known += Double.isNaN(rate) ? 0 : 1;
        }
        return population * sum / known;
    }

    /** Only the coming period's countries and populations are read. */
    private FlowHistory among(Period coming, Tables data) {
        int size = coming.size();
        int[] sources = new int[size];
        double[] shares = new double[size];
        for (int i = 0; i < size; i++) {
            int own = Arrays.binarySearch(countries, coming.countries()[i]);
            sources[i] = own >= 0 ? own : Arrays.binarySearch(countries, data.predecessors()[coming.countries()[i]]);
        }
        Arrays.setAll(
                shares,
                i -> coming.populations()[i]
                        / IntStream.range(0, size)
                                .filter(j -> sources[j] == sources[i])
                                .mapToDouble(j -> coming.populations()[j])
                                .sum());
        List<Period> divided = past.stream()
                .map(period -> new Period(
                        period.start(),
                        coming.countries(),
                        IntStream.range(0, size)
                                .mapToDouble(
                                        i -> sources[i] < 0 ? Double.NaN : shares[i] * period.populations()[sources[i]])
                                .toArray(),
                        divide(period.flows(), sources, shares)))
                .toList();
        Matrix kept = divide(diaspora, sources, shares);
        Matrix counted = stocks(data, coming.start(), coming.countries());
        Matrix joined = Matrix.of(
                size, (from, to) -> Double.isNaN(kept.at(from, to)) ? counted.at(from, to) : kept.at(from, to));
        return new FlowHistory(start, coming.countries(), divided, joined, divide(earlierDiaspora, sources, shares));
    }

    /** What passed between two parts of one country is unknown. */
    private static Matrix divide(Matrix whole, int[] sources, double[] shares) {
        return Matrix.of(
                sources.length,
                (from, to) -> sources[from] < 0 || sources[to] < 0 || sources[from] == sources[to]
                        ? Double.NaN
                        : shares[from] * shares[to] * whole.at(sources[from], sources[to]));
    }

    /** The latest stocks by the period's start. Those of a country that is yet to be divided are its successors'. */
    private static Matrix stocks(Tables data, int start, int[] countries) {
        Matrix stocks = new Matrix(countries.length);
        Map.Entry<Integer, Matrix> latest = data.stocks().floorEntry(start);
        int[] places = new int[data.codes().size()];
        Arrays.setAll(places, country -> {
            int own = Arrays.binarySearch(countries, country);
            return own >= 0 ? own : Arrays.binarySearch(countries, data.predecessors()[country]);
        });
        for (int from = 0; latest != null && from < places.length; from++) {
            for (int to = 0; to < places.length; to++) {
                if (places[from] >= 0 && places[to] >= 0 && places[from] != places[to]) {
                    stocks.set(
                            places[from],
                            places[to],
                            stocks.at(places[from], places[to])
                                    + latest.getValue().orZero(from, to));
                }
            }
        }
        return stocks;
    }
}
