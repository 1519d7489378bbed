package org.surgecast.corridor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.surgecast.internal.Quantiles;

/** The state of each country in one period, observed or assumed: its columns and then its shocks. */
final class Circumstances {
    private final int size;
    private final Map<String, double[]> values = new LinkedHashMap<>();

    Circumstances(int size) {
        this.size = size;
    }

    /** The levels that mark shocks, from these periods alone. */
    static Map<Shock, Double> thresholds(CorridorData data, List<Period> training) {
        Map<Shock, Double> thresholds = new EnumMap<>(Shock.class);
        for (Shock shock : Shock.values()) {
            double[] seen = Samples.sortedKnown(training.stream()
                    .flatMapToDouble(period -> Arrays.stream(period.countries())
                            .mapToDouble(country -> data.countries.at(shock.source, period.start(), country))));
            thresholds.put(
                    shock,
                    Double.isNaN(shock.percentile) ? Double.NaN : Quantiles.interpolated(seen, shock.percentile));
        }
        return thresholds;
    }

    /** An unknown value takes the country's latest earlier one, unless it counts events. */
    static Circumstances observed(CorridorData data, int period, int[] countries, Map<Shock, Double> thresholds) {
        Circumstances state = new Circumstances(countries.length);
        for (String column : data.countries.columns()) {
            state.put(
                    column,
                    i -> countsEvents(column)
                            ? data.countries.at(column, period, countries[i])
                            : data.countries.latest(column, period, countries[i]));
        }
        thresholds.forEach((shock, threshold) -> {
            if (shock.isIn(data.countries)) {
                state.put(shock.column(), i -> shock.observed(data.countries, period, countries[i], threshold));
            }
        });
        return state;
    }

    static boolean countsEvents(String column) {
        return List.of(
                        CorridorColumns.BATTLE_DEATHS,
                        CorridorColumns.DROUGHTS,
                        CorridorColumns.FLOODS,
                        CorridorColumns.STORMS)
                .contains(column);
    }

    void put(String column, IntToDoubleFunction valueOfCountry) {
        double[] array = new double[size];
        Arrays.setAll(array, valueOfCountry);
        values.put(column, array);
    }

    boolean has(String column) {
        return values.containsKey(column);
    }

    List<String> columns() {
        return List.copyOf(values.keySet());
    }

    /** All unknown if the column is absent. The array is shared, not copied. */
    double[] get(String column) {
        double[] known = values.get(column);
        return known != null ? known : Matrix.unknown(size);
    }

    double[] populations() {
        return get(CorridorColumns.POPULATION);
    }

    Circumstances copy() {
        Circumstances copy = new Circumstances(size);
        copy.values.putAll(values);
        return copy;
    }
}
