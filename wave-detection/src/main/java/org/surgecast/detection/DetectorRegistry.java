package org.surgecast.detection;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** A registry that keeps all counts, and asks a user's function for each series' waves again at each update. */
record DetectorRegistry(Function<ArrivalsSeries, List<Wave>> detector, History history, List<Wave> waves)
        implements WaveRegistry {
    @Override
    public int year() {
        return history.year();
    }

    @Override
    public WaveRegistry update(int nextYear, Map<SeriesKey, Double> counts) {
        return update(history.next(nextYear, counts));
    }

    @Override
    public WaveRegistry update(ArrivalsPanel panel) {
        if (panel.lastYear() <= year()) {
            return this;
        }
        ArrivalsPanel longer = history.followedBy(panel);
        List<Wave> found = longer.series().stream()
                .flatMap(series -> detector.apply(series).stream())
                .sorted(Comparator.comparing(Wave::key).thenComparingInt(Wave::startYear))
                .toList();
        return new DetectorRegistry(detector, new History(longer.lastYear(), longer), found);
    }
}
