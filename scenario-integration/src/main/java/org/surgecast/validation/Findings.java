package org.surgecast.validation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/** What one cut of a backtest found, with every method scored on the same cases. Mutable. */
final class Findings implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Which chances a tally covers. */
    record Event(String method, String name, ScoreGroup group) implements Serializable {}

    final int referenceYear;

    /** Empty if some method could not forecast from this cut. */
    final LinkedHashMap<Cell, Tally> tallies = new LinkedHashMap<>();

    final LinkedHashMap<Event, ChanceTally> chances = new LinkedHashMap<>();
    final LinkedHashSet<String> notes = new LinkedHashSet<>();
    final ArrayList<ScoredCase.Row> cases = new ArrayList<>();
    long unknownOutcomes;
    private final boolean keepsCases;

    Findings(int referenceYear, boolean keepsCases) {
        this.keepsCases = keepsCases;
        this.referenceYear = referenceYear;
    }

    /** Scores each method's forecast of one outcome, which is NaN if unknown. */
    void add(
            ScoreTarget target,
            SeriesKey key,
            Map<String, Predictive> predictions,
            Set<ScoreGroup> groups,
            int ahead,
            double outcome) {
        if (Double.isNaN(outcome)) {
            unknownOutcomes++;
            return;
        }
        predictions.forEach((name, prediction) -> {
            Tally one = Tally.of(prediction, ahead, outcome);
            if (keepsCases) {
                cases.add(new ScoredCase.Row(
                        name,
                        key.destination(),
                        key.origin(),
                        referenceYear,
                        ahead,
                        outcome,
                        prediction.quantile(ahead, 0.5),
                        one.wis,
                        one.logWis));
            }
            for (ScoreGroup group : groups) {
                tallies.computeIfAbsent(new Cell(target, name, group, ahead), cell -> new Tally())
                        .add(one);
            }
        });
    }

    /** Scores a chance beside a rival's, which is NaN if there is none. */
    void addChance(String method, String event, Set<ScoreGroup> groups, double chance, double rival, boolean happened) {
        for (ScoreGroup group : groups) {
            chances.computeIfAbsent(new Event(method, event, group), absent -> new ChanceTally())
                    .add(chance, rival, happened);
        }
    }

    /** Each method's forecast of a cut; none, with a note, if one of them refuses it. */
    Map<String, Forecast> forecast(
            Map<String, ForecastEngine> methods, ArrivalsPanel cut, int horizon, String nameOfCut) {
        Map<String, Forecast> forecasts = new LinkedHashMap<>();
        for (Map.Entry<String, ForecastEngine> method : methods.entrySet()) {
            try {
                forecasts.put(method.getKey(), method.getValue().forecast(cut, horizon));
            } catch (InvalidInputException unfit) {
                notes.add("The reference " + nameOfCut + " is left out for all methods, because of " + method.getKey()
                        + ": " + unfit.getMessage() + ".");
                return Map.of();
            }
        }
        notes.addAll(cut.notes());
        forecasts.forEach((name, forecast) -> forecast.notes().stream()
                .filter(note -> !cut.notes().contains(note))
                .forEach(note -> notes.add(name + ": " + note)));
        return forecasts;
    }
}
