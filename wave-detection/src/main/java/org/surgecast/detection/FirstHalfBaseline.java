package org.surgecast.detection;

import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/**
 * The median of the first half of the panel's years, rounded up: 2002 to 2009 for a panel of 2002 to 2017.
 *
 * <p>A registry made from a panel pins it to that window. One that starts empty has no panel to halve, so there the
 * window grows with the years, and waves are judged again as it does.
 */
public final class FirstHalfBaseline implements Baseline {
    static final FirstHalfBaseline INSTANCE = new FirstHalfBaseline();

    private FirstHalfBaseline() {}

    @Override
    public double level(ArrivalsSeries history, int year) {
        return window(history.firstYear(), history.lastYear()).level(history, year);
    }

    @Override
    public FixedWindowBaseline pinnedTo(ArrivalsPanel panel) {
        return window(panel.firstYear(), panel.lastYear());
    }

    private static FixedWindowBaseline window(int firstYear, int lastYear) {
        return Baseline.fixedWindow(firstYear, (firstYear + lastYear) / 2);
    }

    @Override
    public String toString() {
        return "median of the first half of the years";
    }
}
