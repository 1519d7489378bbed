package org.surgecast.examples;

import java.util.Map;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.panel.SeriesKey;

/** Feeds made-up counts to a registry one year at a time, and follows a wave from candidate to active to ended. */
public final class OnlineRegistry {
    private OnlineRegistry() {}

    public static void main(String[] args) {
        SeriesKey series = new SeriesKey("Ashford", "Belmora");
        WaveRule rule = WaveRule.of(0.5, 2).withBaseline(Baseline.fixedWindow(2015, 2017));
        WaveRegistry registry = WaveRegistry.empty(rule, 2015);

        for (double count : new double[] {20, 24, 18, 45, 90, 60, 22}) {
            registry = registry.update(registry.year() + 1, Map.of(series, count));
            for (Wave wave : registry.waves()) {
                System.out.println(registry.year() + ": " + wave.status() + ", duration " + wave.duration());
            }
        }
    }
}
