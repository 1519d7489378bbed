package org.surgecast.corridor.internal.features;

import static org.surgecast.corridor.internal.data.Columns.BATTLE_DEATHS;
import static org.surgecast.corridor.internal.data.Columns.CENTROID_DISTANCE;
import static org.surgecast.corridor.internal.data.Columns.DISTANCE;
import static org.surgecast.corridor.internal.data.Columns.EFFECTIVENESS;
import static org.surgecast.corridor.internal.data.Columns.GDP;
import static org.surgecast.corridor.internal.data.Columns.NEVER_FEATURES;
import static org.surgecast.corridor.internal.data.Columns.POPULATION;
import static org.surgecast.corridor.internal.data.Columns.TEMPERATURE_ANOMALY;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.ensemble.Features;

/** Builds the features of every corridor in one period, from earlier flows and that period's circumstances. */
public final class FeatureTable {
    public static final String LAG = "log_flow_rate_lag1";
    static final String MEAN_LAG = "log_flow_rate_mean3";
    /** Halfway between the last period and the mean of the last three. */
    public static final String ANCHOR = "log_flow_rate_anchor";

    public static final String RETURN_LAG = "log_return_rate_lag1";
    public static final String DIASPORA = "diaspora";
    public static final String RETURN_DIASPORA = "return_diaspora";
    public static final String LOG_DISTANCE = "log_distance";
    public static final String ORIGIN = "origin_";
    public static final String DESTINATION = "destination_";

    private final FlowHistory history;
    private final Circumstances state;
    private final int size;
    private final double[] people;
    private final Matrix last;
    private final Matrix lag;
    private Features features;

    private FeatureTable(FlowHistory history, Circumstances state) {
        this.history = history;
        this.state = state;
        size = history.countries().length;
        people = state.populations();
        last = history.past().isEmpty()
                ? Matrix.of(size, (from, to) -> Double.NaN)
                : history.past().get(0).flows();
        lag = lagged(0);
        features = Features.ofRows(Matrix.corridors(size));
    }

    public static Features of(Tables data, FlowHistory history, Circumstances state) {
        FeatureTable table = new FeatureTable(history, state);
        table.addLags();
        table.addDiasporas();
        table.addNetwork();
        table.addCountries();
        table.addPairs(data);
        table.addInteractions();
        return table.features;
    }

    private void addLags() {
        Matrix second = lagged(1);
        Matrix third = lagged(2);
        Matrix mean =
                Matrix.of(size, (from, to) -> meanOfKnown(lag.at(from, to), second.at(from, to), third.at(from, to)));
        double[] out = last.outflows();
        double[] in = last.inflows();
        boolean known = !history.past().isEmpty();
        add(LAG, lag::at);
        add("flow_rate_lag1", (from, to) -> FastMath.expm1(lag.at(from, to)));
        add("log_flow_lag1", (from, to) -> FastMath.log1p(last.at(from, to)));
        add(MEAN_LAG, mean::at);
        add(ANCHOR, (from, to) -> meanOfKnown(lag.at(from, to), mean.at(from, to), Double.NaN));
        add("momentum_lag", (from, to) -> lag.at(from, to) - second.at(from, to));
        add("lag_above_mean", (from, to) -> lag.at(from, to) - mean.at(from, to));
        add(RETURN_LAG, (from, to) -> Period.target(last.at(to, from), people[from]));
        add("return_above_lag", (from, to) -> Period.target(last.at(to, from), people[from]) - lag.at(from, to));
        add("corridor_share_of_emigration_lag", (from, to) -> last.at(from, to) / Math.max(1, out[from]));
        add("corridor_share_of_immigration_lag", (from, to) -> last.at(from, to) / Math.max(1, in[to]));
        addBothEnds("total_migration_lag1", each(i -> known ? Period.target(out[i], people[i]) : Double.NaN));
        addBothEnds("total_immigration_lag1", each(i -> known ? Period.target(in[i], people[i]) : Double.NaN));
    }

    /** On the scale of the target: per 1,000 people of the origin, in logs. */
    private void addDiasporas() {
        Matrix stock = history.diaspora();
        add(DIASPORA, (from, to) -> Period.target(stock.at(from, to), people[from]));
        add(RETURN_DIASPORA, (from, to) -> Period.target(stock.at(to, from), people[from]));
        add(
                "diaspora_growth",
                (from, to) -> FastMath.log((1 + stock.at(from, to))
                        / (1 + history.earlierDiaspora().at(from, to))));
    }

    private void addNetwork() {
        double[] hubs = Network.hubs(last);
        double[] authorities = Network.authorities(last, hubs);
        double blank = history.past().isEmpty() ? Double.NaN : 0;
        Map<String, double[]> centralities = new LinkedHashMap<>();
        centralities.put("pagerank", Network.pageRank(last));
        centralities.put("degree", Network.degree(last));
        centralities.put(
                "strength",
                Arrays.stream(Network.strength(last)).map(FastMath::log1p).toArray());
        centralities.put("betweenness", Network.betweenness(last));
        centralities.put("hub", hubs);
        centralities.put("authority", authorities);
        centralities.forEach((name, values) -> addBothEnds(name, each(i -> values[i] + blank)));
        add("hub_authority_interaction", (from, to) -> hubs[from] * authorities[to] + blank);
    }

    private void addCountries() {
        for (String column : state.columns()) {
            if (!NEVER_FEATURES.contains(column)) {
                addBothEnds(column, scaled(column));
            }
        }
    }

    private void addPairs(Tables data) {
        int[] countries = history.countries();
        data.pairs().forEach((column, values) -> {
            if (!column.equals(DISTANCE) && !column.equals(CENTROID_DISTANCE)) {
                add(column, (from, to) -> values.at(countries[from], countries[to]));
            }
        });
        List<Matrix> distances = Stream.of(DISTANCE, CENTROID_DISTANCE)
                .filter(data.pairs()::containsKey)
                .map(data.pairs()::get)
                .toList();
        if (!distances.isEmpty()) {
            Matrix first = distances.get(0);
            Matrix second = distances.get(distances.size() - 1);
            Matrix km = Matrix.of(
                    size,
                    (from, to) -> Math.max(
                            1,
                            Samples.orElse(
                                    first.at(countries[from], countries[to]),
                                    second.at(countries[from], countries[to]))));
            double[] logPeople = scaled(POPULATION);
            add(LOG_DISTANCE, (from, to) -> FastMath.log(km.at(from, to)));
            add("gravity", (from, to) -> logPeople[from] * logPeople[to] / km.at(from, to));
        }
    }

    private void addInteractions() {
        addOriginProduct("climate_income", TEMPERATURE_ANOMALY, GDP);
        addOriginProduct("climate_gov", TEMPERATURE_ANOMALY, EFFECTIVENESS);
        addOriginProduct("conflict_crisis", Shock.WAR_ONSET.column(), Shock.GDP_CRISIS.column());
        addTimesLag("climate_x_past_flow", TEMPERATURE_ANOMALY);
        addTimesLag("conflict_x_past_flow", Shock.MAJOR_CONFLICT.column());
    }

    private void addOriginProduct(String name, String one, String other) {
        if (state.has(one) && state.has(other)) {
            double[] first = scaled(one);
            double[] second = scaled(other);
            add(name, (from, to) -> first[from] * second[from]);
        }
    }

    private void addTimesLag(String name, String column) {
        if (state.has(column)) {
            double[] values = state.get(column);
            add(name, (from, to) -> values[from] * lag.at(from, to));
        }
    }

    /** People, incomes and deaths enter as log(1 + x). */
    private double[] scaled(String column) {
        boolean skewed = column.equals(POPULATION) || column.equals(BATTLE_DEATHS) || Columns.isIncome(column);
        return skewed ? Arrays.stream(state.get(column)).map(FastMath::log1p).toArray() : state.get(column);
    }

    private Matrix lagged(int periodsBeforeLast) {
        if (periodsBeforeLast >= history.past().size()) {
            return Matrix.of(size, (from, to) -> Double.NaN);
        }
        Period period = history.past().get(periodsBeforeLast);
        return Matrix.of(size, (from, to) -> Period.target(period.flows().at(from, to), period.populations()[from]));
    }

    private static double meanOfKnown(double one, double two, double three) {
        int known = (Double.isNaN(one) ? 0 : 1) + (Double.isNaN(two) ? 0 : 1) + (Double.isNaN(three) ? 0 : 1);
        return (Samples.orElse(one, 0) + Samples.orElse(two, 0) + Samples.orElse(three, 0)) / known;
    }

    private double[] each(IntToDoubleFunction valueOfCountry) {
        return IntStream.range(0, size).mapToDouble(valueOfCountry).toArray();
    }

    private void addBothEnds(String name, double[] values) {
        add(ORIGIN + name, (from, to) -> values[from]);
        add(DESTINATION + name, (from, to) -> values[to]);
    }

    private void add(String name, Matrix.Cells values) {
        features = features.with(name, Matrix.byCorridor(size, values));
    }
}
