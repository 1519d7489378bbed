package org.surgecast.internal.command;

import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.WaveRule;
import org.surgecast.internal.Checks;
import picocli.CommandLine.Option;

/** What counts as a wave. */
public final class RuleOptions extends OptionGroup {
    @Option(
            names = "--threshold",
            paramLabel = "SHARE",
            description = "How far above the baseline a high year is: 0.5 is 50%%. Default: ${DEFAULT-VALUE}.")
    private double threshold = WaveRule.defaults().threshold();

    @Option(
            names = "--min-run",
            paramLabel = "YEARS",
            description = "High years in a row that confirm a wave. Default: ${DEFAULT-VALUE}.")
    private int minRun = WaveRule.defaults().minRun();

    @Option(
            names = "--gap-tolerance",
            paramLabel = "YEARS",
            description = "Low years that a wave outlasts. Default: 0.")
    private int gapTolerance;

    @Option(names = "--min-peak", paramLabel = "COUNT", description = "The count that a wave must reach. Default: 0.")
    private double minPeak;

    @Option(
            names = "--baseline-years",
            paramLabel = "A-B",
            description = "The baseline is the median of these years. Default: the first half of the panel.")
    private @Nullable String baselineYears;

    @Option(
            names = "--trailing-baseline",
            paramLabel = "YEARS",
            description = "The baseline is the median of this many years before each.")
    private @Nullable Integer trailingYears;

    public WaveRule rule() {
        return WaveRule.of(Checks.positive("--threshold", threshold), Checks.atLeast("--min-run", minRun, 1))
                .withGapTolerance(Checks.atLeast("--gap-tolerance", gapTolerance, 0))
                .withMinPeak(Checks.notNegative("--min-peak", minPeak))
                .withBaseline(baseline());
    }

    private Baseline baseline() {
        if (baselineYears == null) {
            return trailingYears == null
                    ? WaveRule.defaults().baseline()
                    : Baseline.trailing(Checks.atLeast("--trailing-baseline", trailingYears, 1));
        }
        if (trailingYears != null) {
            throw new InvalidInputException("give --baseline-years or --trailing-baseline, not both");
        }
        YearRange years = YearRange.parse("--baseline-years", baselineYears);
        return Baseline.fixedWindow(years.first(), years.last());
    }
}
