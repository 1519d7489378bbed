package org.surgecast.scenario;

import java.util.Arrays;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.Outlook;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

/** What waves added to an outlook's series in each observed year: the past of {@link Outlook#wavePaths()}. */
final class PastExcess {
    private PastExcess() {}

    /** A year is unknown if any of the series is. */
    static YearlySeries of(Outlook outlook, WaveRule rule) {
        ArrivalsSeries first = outlook.history().get(0);
        int firstYear = first.firstYear();
        double[] excess = new double[first.lastYear() - firstYear + 1];
        PanelBuilder panel = ArrivalsPanel.builder();
        for (ArrivalsSeries series : outlook.history()) {
            SeriesKey key = series.key();
            for (int year = firstYear; year <= series.lastYear(); year++) {
                if (series.isKnown(year)) {
                    panel.add(key.destination(), key.origin(), year, series.count(year));
                } else {
                    panel.addUnknown(key.destination(), key.origin(), year);
                    excess[year - firstYear] = Double.NaN;
                }
            }
        }
        // Simulated paths count a spell from its first year, confirmed or not, so the past must count them all too.
        WaveRule everySpell = rule.withMinRun(1).withMinPeak(0);
        for (Wave wave : everySpell.detect(panel.build())) {
            double[] added = Arrays.stream(wave.arrivals())
                    .map(count -> Math.max(0, count - wave.baseline()))
                    .toArray();
            for (int i = 0; i < added.length; i++) {
                excess[wave.startYear() - firstYear + i] += added[i];
            }
        }
        return YearlySeries.of(outlook.yearBasis(), firstYear, excess);
    }
}
