package org.surgecast.validation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.WaveOutlook;
import org.surgecast.internal.Quantiles;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** One reference year of a backtest. */
final class Round {
    private static final double LARGE_COUNT = 20;
    private static final double WAVE_FACTOR = 1.5;
    private static final int BASELINE_YEARS = 6;

    private final ArrivalsPanel panel;
    private final int referenceYear;
    private final int horizon;
    private final Findings findings;

    Round(ArrivalsPanel panel, int referenceYear, int horizon, boolean keepsCases) {
        this.panel = panel;
        this.referenceYear = referenceYear;
        this.horizon = Math.min(horizon, panel.lastYear() - referenceYear);
        this.findings = new Findings(referenceYear, keepsCases);
    }

    Findings run(Map<String, ForecastEngine> methods, Predicate<SeriesKey> scored) {
        ArrivalsPanel known = panel.upTo(referenceYear);
        ArrivalsPanel cut =
                known.filter(key -> Arrays.stream(known.series(key).toArray()).anyMatch(count -> count > 0));
        Map<String, Forecast> forecasts = findings.forecast(methods, cut, horizon, "year " + referenceYear);
        if (forecasts.size() == methods.size()) {
            forecasts.forEach(this::requireOfThisRound);
            List<Target> series = Target.series(panel, cut, ArrivalsSeries::toArray);
            score(series, forecasts, scored);
            forecasts.forEach((name, forecast) -> checkWaves(name, forecast, series, scored));
            score(Target.totals(panel, cut, ArrivalsSeries::toArray), forecasts, scored);
        }
        return findings;
    }

    private void requireOfThisRound(String method, Forecast forecast) {
        if (forecast.referenceYear() != referenceYear || forecast.horizon() != horizon) {
            throw new InvalidInputException("the method '" + method + "' was asked for " + (referenceYear + 1) + " to "
                    + (referenceYear + horizon) + ", but gave " + forecast);
        }
        int seen = forecast.model().map(model -> model.provenance().lastYear()).orElse(referenceYear);
        if (seen > referenceYear) {
            throw new InvalidInputException("the method '" + method + "' forecasts from " + referenceYear
                    + " with a model fitted on years up to " + seen + "; fit it on the cut that it is handed");
        }
    }

    private void score(List<Target> targets, Map<String, Forecast> forecasts, Predicate<SeriesKey> scored) {
        Persistence persistence =
                new Persistence(targets.stream().map(Target::history).toList(), horizon);
        for (Target target :
                targets.stream().filter(one -> scored.test(one.key())).toList()) {
            Map<String, Predictive> predictions = new LinkedHashMap<>();
            predictions.put(Backtest.PERSISTENCE, persistence.of(target.history()));
            forecasts.forEach(
                    (name, forecast) -> predictions.put(name, Predictive.of(target.in(forecast), referenceYear)));
            Set<ScoreGroup> groups = groupsOf(target);
            for (int ahead = 1; ahead <= horizon; ahead++) {
                findings.add(ScoreTarget.YEARS, target.key(), predictions, groups, ahead, target.outcome(ahead));
            }
        }
    }

    private void checkWaves(String method, Forecast forecast, List<Target> series, Predicate<SeriesKey> scored) {
        Map<SeriesKey, Target> byKey = series.stream().collect(Collectors.toMap(Target::key, target -> target));
        for (WaveOutlook outlook : forecast.waves()) {
            Target target = byKey.get(outlook.wave().key());
            if (target != null && scored.test(target.key())) {
                Set<ScoreGroup> groups = EnumSet.of(
                        ScoreGroup.ALL,
                        Persistence.lastKnown(target.history()) >= LARGE_COUNT ? ScoreGroup.LARGE : ScoreGroup.SMALL);
                double threshold = forecast.model()
                        .orElseThrow()
                        .rule()
                        .levelFor(outlook.wave().baseline());
                WaveChecks.check(
                        outlook,
                        threshold,
                        target,
                        (event, chance, happened) ->
                                findings.addChance(method, event, groups, chance, Double.NaN, happened));
            }
        }
    }

    private static Set<ScoreGroup> groupsOf(Target target) {
        if (target.isTotal()) {
            return EnumSet.of(ScoreGroup.TOTALS);
        }
        double[] history = target.history();
        double[] early = Arrays.stream(history)
                .filter(count -> !Double.isNaN(count))
                .limit(BASELINE_YEARS)
                .sorted()
                .toArray();
        double threshold = WAVE_FACTOR * Math.max(1, Quantiles.interpolated(early, 0.5));
        Set<ScoreGroup> groups = EnumSet.of(ScoreGroup.ALL);
        if (Persistence.lastKnown(history) >= LARGE_COUNT) {
            groups.add(ScoreGroup.LARGE);
        }
        if (history.length > 1 && Math.min(history[history.length - 2], history[history.length - 1]) >= threshold) {
            groups.add(ScoreGroup.IN_WAVE);
        }
        return groups;
    }
}
