package org.surgecast.survival.internal.estimation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.input.Labels;

/** Reads whole columns of {@link SurvivalData} for an estimator. Each call reads afresh, so callers keep the result. */
public final class Columns {
    private Columns() {}

    public static double[] times(SurvivalData data) {
        return read(data::time, data.size());
    }

    public static double @Nullable [] entries(SurvivalData data) {
        return data.hasEntries() ? read(data::entry, data.size()) : null;
    }

    /** Every level has a row. */
    public static @Nullable Labels strata(SurvivalData data) {
        return labels(data.strataName(), data::stratum, data.size());
    }

    /** Every level has a row. */
    public static @Nullable Labels clusters(SurvivalData data) {
        return labels(data.clustersName(), data::cluster, data.size());
    }

    /** The clusters, as the groups of a frailty. It is an error if there are none. */
    public static Labels frailtyGroups(SurvivalData data) {
        Labels clusters = clusters(data);
        if (clusters == null) {
            throw new InvalidInputException("a frailty needs groups; name them with SurvivalData.withClusters");
        }
        return clusters;
    }

    public static void requireEvents(SurvivalData data, String model) {
        if (data.events() == 0) {
            throw new InvalidInputException(model + " needs events, but all " + data.size() + " rows are censored");
        }
    }

    private static @Nullable Labels labels(Optional<String> name, IntFunction<Optional<String>> labelOfRow, int rows) {
        return name.isEmpty()
                ? null
                : Labels.read(name.get(), row -> labelOfRow.apply(row).orElseThrow(), rows);
    }

    private static double[] read(IntToDoubleFunction valueOfRow, int rows) {
        double[] values = new double[rows];
        Arrays.setAll(values, valueOfRow);
        return values;
    }
}
