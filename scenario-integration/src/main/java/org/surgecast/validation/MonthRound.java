package org.surgecast.validation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.WaveWarning;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;
import org.surgecast.panel.SeriesKey;

/** One cut of a panel of months: scores the year of months that follows, the year under way, and the warnings. */
final class MonthRound {
    private static final double LARGE_MONTH = 20;

    private final ArrivalsPanel panel;
    private final Periods periods;

    /** The periods that the cut has, and those of them that are in the year under way. */
    private final int known;

    private final int done;

    private final Findings findings;

    MonthRound(ArrivalsPanel panel, Periods periods, int known) {
        this.panel = panel;
        this.periods = periods;
        this.known = known;
        this.done = known - periods.firstOf(periods.yearOf(known));
        this.findings = new Findings(periods.yearOf(known - 1), false);
    }

    /** The sizes of the cuts: one at each quarter's end from the end of a year on, once a year of months is known. */
    static int[] cuts(Periods periods, int firstYear) {
        int first = periods.firstOf(firstYear + 1);
        return IntStream.range(Math.max(first, periods.perYear()), periods.size())
                .filter(size -> (size - first) * periods.monthsEach() % 3 == 0)
                .toArray();
    }

    Findings run(Map<String, ForecastEngine> methods, Predicate<SeriesKey> scored) {
        ArrivalsPanel upTo = panel.upTo(periods.start(known - 1));
        ArrivalsPanel cut =
                upTo.filter(key -> Arrays.stream(upTo.series(key).byPeriod()).anyMatch(count -> count > 0));
        Map<String, Forecast> forecasts = findings.forecast(methods, cut, 1, "month " + periods.label(known - 1));
        if (!forecasts.isEmpty()) {
            score(Target.series(panel, cut, ArrivalsSeries::byPeriod), forecasts, scored);
            score(Target.totals(panel, cut, ArrivalsSeries::byPeriod), forecasts, scored);
        }
        return findings;
    }

    private void score(List<Target> targets, Map<String, Forecast> forecasts, Predicate<SeriesKey> scored) {
        List<double[]> histories = targets.stream().map(Target::history).toList();
        Persistence lastAgain = new Persistence(histories, periods.perYear());
        SamePace samePace = new SamePace(histories, done, periods.perYear());
        Map<String, Map<SeriesKey, WaveWarning>> warnings = new LinkedHashMap<>();
        forecasts.forEach((name, forecast) -> warnings.put(
                name, forecast.warnings().stream().collect(Collectors.toMap(WaveWarning::key, warning -> warning))));
        for (Target target :
                targets.stream().filter(one -> scored.test(one.key())).toList()) {
            Set<ScoreGroup> groups = groupsOf(target);
            Map<String, Predictive> months =
                    new LinkedHashMap<>(Map.of(Backtest.PERSISTENCE, lastAgain.of(target.history())));
            forecasts.forEach(
                    (name, forecast) -> months.put(name, Predictive.of(target.in(forecast), periods, known - 1)));
            for (int ahead = 1; ahead <= Math.min(periods.perYear(), periods.size() - known); ahead++) {
                findings.add(ScoreTarget.MONTHS, target.key(), months, groups, ahead, target.outcome(ahead));
            }
            int end = known - done + periods.perYear();
            double total = end > periods.size()
                    ? Double.NaN
                    : Arrays.stream(target.counts(), known - done, end).sum();
            if (!Double.isNaN(total + samePace.rest(target.history()))) {
                Map<String, Predictive> year =
                        new LinkedHashMap<>(Map.of(Backtest.PERSISTENCE, samePace.of(target.history())));
                forecasts.forEach((name, forecast) ->
                        year.put(name, Predictive.of(target.in(forecast), periods.yearOf(known) - 1)));
                findings.add(ScoreTarget.YEAR_UNDER_WAY, target.key(), year, groups, 1, total);
                warnings.forEach((name, byKey) -> Optional.ofNullable(byKey.get(target.key()))
                        .ifPresent(warning -> {
                            double high = samePace.chanceOfReaching(target.history(), warning.threshold());
                            boolean ends = warning.inWave();
                            findings.addChance(
                                    name,
                                    ends ? "wave_ends" : "wave_starts",
                                    groups,
                                    warning.chance(),
                                    ends ? 1 - high : high,
                                    ends == (total < warning.threshold()));
                        }));
            }
        }
    }

    private Set<ScoreGroup> groupsOf(Target target) {
        if (target.isTotal()) {
            return EnumSet.of(ScoreGroup.TOTALS);
        }
        double lastYear = Arrays.stream(target.history(), known - periods.perYear(), known)
                .sum();
        return lastYear >= 12 * LARGE_MONTH ? EnumSet.of(ScoreGroup.ALL, ScoreGroup.LARGE) : EnumSet.of(ScoreGroup.ALL);
    }
}
