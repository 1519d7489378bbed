package org.surgecast.internal.json;

import org.surgecast.InvalidInputException;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.FirstHalfBaseline;
import org.surgecast.detection.FixedWindowBaseline;
import org.surgecast.detection.TrailingBaseline;
import org.surgecast.detection.WaveRule;

/** A wave rule as stored. */
public final class RuleJson {
    private enum Kind {
        FIRST_HALF,
        FIXED_WINDOW,
        TRAILING
    }

    private RuleJson() {}

    public static Object write(WaveRule rule) {
        return Json.object(
                "threshold", rule.threshold(),
                "min_run", rule.minRun(),
                "gap_tolerance", rule.gapTolerance(),
                "minimum_peak", rule.minimumPeak(),
                "baseline", write(rule.baseline()));
    }

    public static WaveRule read(JsonValue json) {
        return WaveRule.of(json.get("threshold").number(), json.get("min_run").whole())
                .withGapTolerance(json.get("gap_tolerance").whole())
                .withMinimumPeak(json.get("minimum_peak").number())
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
                    window.from(),
                    "to",
                    window.to(),
                    "counts_zeros",
                    window.countsZeros());
        }
        if (baseline instanceof TrailingBaseline trailing) {
            return Json.object("kind", "trailing", "years", trailing.years());
        }
        throw new InvalidInputException("a baseline of " + baseline.getClass().getName() + " cannot be saved");
    }

    private static Baseline baseline(JsonValue json) {
        return switch (json.get("kind").constant(Kind.class)) {
            case FIRST_HALF -> Baseline.firstHalf();
            case TRAILING -> Baseline.trailing(json.get("years").whole());
            case FIXED_WINDOW -> {
                FixedWindowBaseline window = Baseline.fixedWindow(
                        json.get("from").whole(), json.get("to").whole());
                yield json.get("counts_zeros").flag() ? window : window.withoutZeros();
            }
        };
    }
}
