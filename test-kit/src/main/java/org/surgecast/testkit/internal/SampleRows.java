package org.surgecast.testkit.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.SampleReportingFormat;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.survival.SurvivalData;

/** Shows the rows of a failing panel or data set, which their {@code toString} leaves out. A jqwik service. */
public final class SampleRows implements SampleReportingFormat {
    @Override
    public boolean appliesTo(Object value) {
        return value instanceof ArrivalsPanel || value instanceof SurvivalData;
    }

    @Override
    public Optional<String> label(Object value) {
        boolean absentUnknown = value instanceof ArrivalsPanel panel && panel.isAbsentUnknown();
        return Optional.of(value + (absentUnknown ? ", absent as unknown " : " "));
    }

    @Override
    public Object report(Object value) {
        return value instanceof ArrivalsPanel panel ? panel.series() : rows((SurvivalData) value);
    }

    private static List<Object> rows(SurvivalData data) {
        return IntStream.range(0, data.size())
                .mapToObj(row -> SampleReportingFormat.plainLabel(describe(data, row)))
                .toList();
    }

    private static String describe(SurvivalData data, int row) {
        return "(" + data.entry(row) + ", " + data.time(row) + "] " + (data.event(row) ? "event" : "censored")
                + " weight " + data.weight(row) + " " + data.covariates(row);
    }
}
