package org.surgecast.validation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.internal.Quantiles;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** One reference year of a backtest, with every method scored on the same cases. */
final class Round implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double LARGE_COUNT = 20;
    private static final double WAVE_FACTOR = 1.5;
    private static final int BASELINE_YEARS = 6;

    record Cell(String method, ScoreGroup group, int ahead) implements Serializable {}

    /** A series or a total: its counts as known in the reference year, and over all years of the panel. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Target(SeriesKey key, double[] history, double[] counts) {}

    final int referenceYear;
    /** Empty if some method could not forecast from this year. */
    final LinkedHashMap<Cell, Tally> tallies = new LinkedHashMap<>();

    final LinkedHashSet<String> notes = new LinkedHashSet<>();
    long unknownOutcomes;

    private final int horizon;

    Round(
            ArrivalsPanel panel,
            int referenceYear,
            int horizon,
            Map<String, ForecastEngine> methods,
            Predicate<SeriesKey> scored) {
        this.referenceYear = referenceYear;
        this.horizon = Math.min(horizon, panel.lastYear() - referenceYear);
        ArrivalsPanel known = panel.upTo(referenceYear);
        ArrivalsPanel cut =
                known.filter(key -> Arrays.stream(known.series(key).toArray()).anyMatch(count -> count > 0));
        Map<String, Forecast> forecasts = new LinkedHashMap<>();
        for (Map.Entry<String, ForecastEngine> method : methods.entrySet()) {
            try {
                forecasts.put(method.getKey(), method.getValue().forecast(cut, this.horizon));
            } catch (InvalidInputException unfit) {
                notes.add("The reference year " + referenceYear + " is left out for all methods, because of "
                        + method.getKey() + ": " + unfit.getMessage() + ".");
                return;
            }
        }
        forecasts.forEach(this::requireOfThisRound);
        notes.addAll(cut.notes());
        forecasts.forEach((name, forecast) -> forecast.notes().stream()
                .filter(note -> !cut.notes().contains(note))
                .forEach(note -> notes.add(name + ": " + note)));
        score(seriesOf(panel, cut), forecasts, scored);
        score(totalsOf(panel, cut), forecasts, scored);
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
            forecasts.forEach((name, forecast) -> predictions.put(name, predictive(forecast, target.key())));
            Set<ScoreGroup> groups = groupsOf(target);
            for (int ahead = 1; ahead <= horizon; ahead++) {
                double outcome = target.counts()[target.history().length + ahead - 1];
                if (Double.isNaN(outcome)) {
                    unknownOutcomes++;
                } else {
                    add(predictions, groups, ahead, outcome);
                }
            }
        }
    }

    private void add(Map<String, Predictive> predictions, Set<ScoreGroup> groups, int ahead, double outcome) {
        predictions.forEach((name, prediction) -> {
            Tally one = Tally.of(prediction, ahead, outcome);
            for (ScoreGroup group : groups) {
                tallies.computeIfAbsent(new Cell(name, group, ahead), cell -> new Tally())
                        .add(one);
            }
        });
    }

    private Predictive predictive(Forecast forecast, SeriesKey key) {
        boolean total = key.origin().equals(SeriesKey.TOTAL);
        return Predictive.of(total ? forecast.destination(key.destination()) : forecast.series(key), referenceYear);
    }

    private static List<Target> seriesOf(ArrivalsPanel panel, ArrivalsPanel cut) {
        return cut.series().stream()
                .map(series -> new Target(
                        series.key(),
                        series.toArray(),
                        panel.series(series.key()).toArray()))
                .toList();
    }

    /** A total is unknown in a year when one of its parts is. */
    private static List<Target> totalsOf(ArrivalsPanel panel, ArrivalsPanel cut) {
        Map<String, double[]> outcomes = sums(panel);
        List<Target> totals = new ArrayList<>();
        sums(cut)
                .forEach((destination, history) -> totals.add(new Target(
                        new SeriesKey(destination, SeriesKey.TOTAL),
                        history,
                        Objects.requireNonNull(outcomes.get(destination)))));
        return totals;
    }

    private static Map<String, double[]> sums(ArrivalsPanel panel) {
        Map<String, double[]> sums = new LinkedHashMap<>();
        for (ArrivalsSeries series : panel.series()) {
            double[] counts = series.toArray();
            double[] sum = sums.computeIfAbsent(series.key().destination(), name -> new double[counts.length]);
            Arrays.setAll(sum, year -> sum[year] + counts[year]);
        }
        return sums;
    }

    private static Set<ScoreGroup> groupsOf(Target target) {
        if (target.key().origin().equals(SeriesKey.TOTAL)) {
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
