package org.surgecast.detection.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.ConstantBaseline;
import org.surgecast.detection.FirstHalfBaseline;
import org.surgecast.detection.FixedWindowBaseline;
import org.surgecast.detection.TrailingBaseline;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.YearlyBaseline;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.internal.PanelJson;

/** A wave rule as stored. */
public final class RuleJson {
    private enum Kind {
        FIRST_HALF,
        FIXED_WINDOW,
        TRAILING,
        BY_SERIES,
        BY_YEAR
    }

    private RuleJson() {}

    public static Object write(WaveRule rule) {
        return Json.object(
                "threshold", rule.threshold(),
                "min_run", rule.minRun(),
                "gap_tolerance", rule.gapTolerance(),
                "min_peak", rule.minPeak(),
                "baseline", write(rule.baseline()));
    }

    public static WaveRule read(JsonValue json) {
        return WaveRule.of(json.get("threshold").number(), json.get("min_run").whole())
                .withGapTolerance(json.get("gap_tolerance").whole())
                .withMinPeak(json.get("min_peak").number())
                .withBaseline(baseline(json.get("baseline")));
    }

    private static Object write(Baseline baseline) {
        if (baseline instanceof FirstHalfBaseline) {
            return Json.object("kind", "first_half");
        }
        if (baseline instanceof FixedWindowBaseline window) {
            return Json.object(
                    "kind",
                    "fixed_window",
                    "from",
                    window.firstYear(),
                    "to",
                    window.lastYear(),
                    "counts_zeros",
                    window.countsZeros());
        }
        if (baseline instanceof TrailingBaseline trailing) {
            return Json.object("kind", "trailing", "years", trailing.years());
        }
        if (baseline instanceof ConstantBaseline constant) {
            List<?> levels = constant.levels().entrySet().stream()
                    .map(level -> Json.object(
                            "destination",
                            level.getKey().destination(),
                            "origin",
                            level.getKey().origin(),
                            "level",
                            level.getValue()))
                    .toList();
            return Json.object("kind", "by_series", "levels", levels);
        }
        if (baseline instanceof YearlyBaseline yearly) {
            return Json.object("kind", "by_year", "levels", PanelJson.write(yearly.levels()));
        }
        throw new InvalidInputException("a baseline of " + baseline.getClass().getName() + " cannot be saved");
    }

    private static Baseline baseline(JsonValue json) {
        return switch (json.get("kind").constant(Kind.class)) {
            case FIRST_HALF -> Baseline.firstHalf();
            case TRAILING -> Baseline.trailing(json.get("years").whole());
            case BY_YEAR -> Baseline.supplied(PanelJson.read(json.get("levels")));
            case BY_SERIES -> {
                Map<SeriesKey, Double> levels = new HashMap<>();
                for (JsonValue level : json.get("levels").items()) {
                    levels.put(
                            new SeriesKey(
                                    level.get("destination").text(),
                                    level.get("origin").text()),
                            level.get("level").number());
                }
                yield Baseline.supplied(levels);
            }
            case FIXED_WINDOW -> {
                FixedWindowBaseline window = Baseline.fixedWindow(
                        json.get("from").whole(), json.get("to").whole());
                yield json.get("counts_zeros").flag() ? window : window.withoutZeros();
            }
        };
    }
}
