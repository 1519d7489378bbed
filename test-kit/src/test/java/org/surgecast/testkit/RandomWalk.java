package org.surgecast.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.SamplePaths;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/** An engine as a user might write it: a walk from the last known count. */
record RandomWalk(Function<ArrivalsSeries, Random> chance, DoubleUnaryOperator floor) implements ForecastEngine {
    static final RandomWalk SOUND =
            new RandomWalk(series -> new Random(series.key().hashCode()), count -> Math.max(0, count));

    @Override
    public Forecast forecast(ArrivalsPanel panel, int horizon) {
        return Forecast.of(panel, series -> paths(series, horizon));
    }

    private SamplePaths paths(ArrivalsSeries series, int horizon) {
        Random random = chance.apply(series);
        double last = Arrays.stream(series.toArray()).reduce(0, (known, count) -> Double.isNaN(count) ? known : count);
        double[][] paths = new double[20][horizon];
        for (double[] path : paths) {
            double count = last;
            for (int k = 0; k < horizon; k++) {
                count = floor.applyAsDouble(count + 10 * random.nextGaussian());
                path[k] = count;
            }
        }
        return SamplePaths.of(series.lastYear() + 1, paths);
    }
}
