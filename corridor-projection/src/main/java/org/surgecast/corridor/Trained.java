package org.surgecast.corridor;

import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.FeatureTable;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.corridor.internal.fitting.CountryTrends;
import org.surgecast.corridor.internal.fitting.Ipf;
import org.surgecast.ensemble.Features;
import org.surgecast.ensemble.StackedRegressor;

/** Everything that was learnt from some training periods, and the one step by which it rolls flows forward. */
record Trained(Map<Shock, Double> thresholds, StackedRegressor stack, CountryTrends trends, Calibration calibration) {
    Circumstances circumstances(Tables data, Period period) {
        return Circumstances.observed(data, period.start(), period.countries(), thresholds);
    }

    Ipf.Result step(Tables data, FlowHistory history, Circumstances state, int periodsAhead) {
        double[] predictions = predict(FeatureTable.of(data, history, state));
        return new Calibrator(calibration, trends, data)
                .calibrate(predictions, history, state.populations(), periodsAhead);
    }

    private double[] predict(Features features) {
        try {
            return stack.predict(features);
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(
                    "the model cannot predict from this data's features: " + refused.getMessage(), refused);
        }
    }
}
