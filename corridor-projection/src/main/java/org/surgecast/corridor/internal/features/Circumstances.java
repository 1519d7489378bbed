package org.surgecast.corridor.internal.features;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.internal.Quantiles;

/** The state of each country in one period, observed or assumed: its columns and then its shocks. */
public final class Circumstances {
    private final int size;
    private final Map<String, double[]> values = new LinkedHashMap<>();

    public Circumstances(int size) {
        this.size = size;
    }

    /** The levels that mark shocks, from these periods alone. */
    public static Map<Shock, Double> thresholds(Tables data, List<Period> training) {
        Map<Shock, Double> thresholds = new EnumMap<>(Shock.class);
        for (Shock shock : Shock.values()) {
            double[] seen = Samples.sortedKnown(training.stream()
                    .flatMapToDouble(period -> Arrays.stream(period.countries())
                            .mapToDouble(country -> data.countries().at(shock.source, period.start(), country))));
            thresholds.put(
                    shock,
                    Double.isNaN(shock.percentile) ? Double.NaN : Quantiles.interpolated(seen, shock.percentile));
        }
        return thresholds;
    }

    /** An unknown value takes the country's latest earlier one, unless it counts events. */
    public static Circumstances observed(Tables data, int period, int[] countries, Map<Shock, Double> thresholds) {
        Circumstances state = new Circumstances(countries.length);
        for (String column : data.countries().columns()) {
            state.put(
                    column,
                    i -> countsEvents(column)
                            ? data.countries().at(column, period, countries[i])
                            : data.countries().latest(column, period, countries[i]));
        }
        thresholds.forEach((shock, threshold) -> {
            if (shock.isIn(data.countries())) {
                state.put(shock.column(), i -> shock.observed(data.countries(), period, countries[i], threshold));
            }
        });
        return state;
    }

    public static boolean countsEvents(String column) {
        return List.of(Columns.BATTLE_DEATHS, Columns.DROUGHTS, Columns.FLOODS, Columns.STORMS)
                .contains(column);
    }

    public void put(String column, IntToDoubleFunction valueOfCountry) {
        double[] array = new double[size];
        Arrays.setAll(array, valueOfCountry);
        values.put(column, array);
    }

    /** An absent column stays absent. */
    public void scale(String column, double[] factors) {
        if (has(column)) {
            double[] plain = get(column);
            put(column, i -> factors[i] * plain[i]);
        }
    }

    public boolean has(String column) {
        return values.containsKey(column);
    }

    public List<String> columns() {
        return List.copyOf(values.keySet());
    }

    /** All unknown if the column is absent. The array is shared, not copied. */
    public double[] get(String column) {
        double[] known = values.get(column);
        return known != null ? known : Matrix.unknown(size);
    }

    public double[] populations() {
        return get(Columns.POPULATION);
    }

    public Circumstances copy() {
        Circumstances copy = new Circumstances(size);
        copy.values.putAll(values);
        return copy;
    }
}
