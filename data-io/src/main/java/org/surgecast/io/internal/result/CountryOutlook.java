package org.surgecast.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.surgecast.Progress;
import org.surgecast.corridor.FlowInterval;
import org.surgecast.corridor.Projection;

/** The bootstrap intervals of a country in a period. They are slow to make, so the table and the page share them. */
public record CountryOutlook(
        Projection run,
        String country,
        int period,
        FlowInterval outflow50,
        FlowInterval outflow90,
        FlowInterval inflow50,
        FlowInterval inflow90) {

    /** For each projection, its outlooks by country and then period. */
    public static List<List<CountryOutlook>> of(List<Projection> runs, Progress progress) {
        List<List<CountryOutlook>> all = new ArrayList<>();
        for (Projection run : runs) {
            Progress.report(progress, "intervals", all.size(), runs.size());
            all.add(run.countries().stream()
                    .flatMap(country -> run.periods().stream().map(period -> of(run, country, period)))
                    .toList());
        }
        Progress.report(progress, "intervals", runs.size(), runs.size());
        return all;
    }

    private static CountryOutlook of(Projection run, String country, int period) {
        return new CountryOutlook(
                run,
                country,
                period,
                run.outflowInterval(country, period, 0.5),
                run.outflowInterval(country, period, 0.9),
                run.inflowInterval(country, period, 0.5),
                run.inflowInterval(country, period, 0.9));
    }
}
