package org.surgecast.io.internal.report;

import static org.surgecast.internal.json.Json.object;
import static org.surgecast.io.internal.report.PageData.rounded;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.evaluation.CalibrationTable;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.ChanceCheck;
import org.surgecast.validation.Comparison;
import org.surgecast.validation.DurationCheck;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.Score;
import org.surgecast.validation.UncertaintyShare;

/** The reports of a backtest and of a sensitivity analysis, written to a writer that stays open. */
public final class ValidationPages {
    private static final Page BACKTEST = new Page("Backtest", "backtest.html", "backtest.js");
    private static final Page SENSITIVITY = new Page("Sensitivity", "sensitivity.html", "sensitivity.js");

    private ValidationPages() {}

    /** Scores, calibration and the checks of the hazard, with a note for each that was left out. */
    public static void writeBacktest(
            BacktestResult backtest, List<DurationCheck> checks, List<String> leftOut, Writer out) throws IOException {
        Map<String, Object> data = object(
                "referenceYears",
                backtest.referenceYears(),
                "persistence",
                Backtest.PERSISTENCE,
                "methods",
                backtest.methods(),
                "levels",
                Score.levels(),
                "scores",
                backtest.scores().stream().map(ValidationPages::score),
                "monthScores",
                backtest.monthScores().stream()
                        .filter(score -> score.horizon().isEmpty())
                        .map(ValidationPages::score),
                "byYear",
                backtest.scoresByYear().entrySet().stream()
                        .map(year -> object(
                                "year",
                                year.getKey(),
                                "scores",
                                year.getValue().stream().map(ValidationPages::score))),
                "comparisons",
                backtest.comparisons().stream()
                        .map(pair -> object(
                                "method",
                                pair.method(),
                                "rival",
                                pair.rival(),
                                "group",
                                pair.group().name(),
                                "relativeWis",
                                ratio(pair.wis()),
                                "relativeLogWis",
                                ratio(pair.logWis()))),
                "chances",
                backtest.chances().stream().map(ValidationPages::chances),
                "checks",
                checks.stream().map(ValidationPages::check),
                "notes",
                Stream.concat(backtest.notes().stream(), leftOut.stream()));
        BACKTEST.write(data, out);
    }

    /** The grid of rules and the sources of uncertainty. */
    public static void writeSensitivity(List<RuleOutcome> rules, List<UncertaintyShare> shares, Writer out)
            throws IOException {
        Map<String, Object> data = object(
                "total", SeriesKey.TOTAL,
                "rules", rules.stream().map(ValidationPages::rule),
                "sources", shares.stream().map(ValidationPages::source),
                "notes", rules.stream().flatMap(rule -> rule.notes().stream()).distinct());
        SENSITIVITY.write(data, out);
    }

    private static Map<String, Object> score(Score score) {
        return object(
                "target",
                score.target().name(),
                "group",
                score.group().name(),
                "horizon",
                score.horizon().orElse(0),
                "method",
                score.method(),
                "cases",
                score.cases(),
                "relativeWis",
                score.relativeWis().orElse(Double.NaN),
                "relativeLogWis",
                score.relativeLogWis().orElse(Double.NaN),
                "cover50",
                score.coverage(0.5),
                "cover90",
                score.coverage(0.9),
                "mae",
                rounded(score.mae()),
                "below",
                Score.levels().stream().map(score::shareBelow),
                "atOrBelow",
                Score.levels().stream().map(score::shareAtOrBelow));
    }

    private static double[] ratio(Optional<Comparison.Ratio> ratio) {
        return ratio.map(own -> new double[] {
                    own.value(), own.lower().orElse(Double.NaN), own.upper().orElse(Double.NaN)
                })
                .orElse(new double[0]);
    }

    private static Map<String, Object> chances(ChanceCheck check) {
        return object(
                "event",
                check.event(),
                "group",
                check.group().name(),
                "method",
                check.method(),
                "cases",
                check.cases(),
                "brier",
                check.brierScore(),
                "paceBrier",
                check.paceBrierScore().orElse(Double.NaN),
                "bins",
                check.bins().stream()
                        .map(bin -> object("cases", bin.cases(), "stated", bin.stated(), "value", bin.observed())));
    }

    private static Map<String, Object> check(DurationCheck check) {
        return object(
                "method", check.method().label(),
                "heldOut", check.heldOut(),
                "cases", check.cases(),
                "concordance", check.concordance().orElse(Double.NaN),
                "brier", check.brierScore(),
                "bins", check.calibration().bins().stream().map(ValidationPages::bin));
    }

    private static Map<String, Object> bin(CalibrationTable.Bin bin) {
        return object(
                "cases", bin.rows(),
                "predicted", bin.predicted(),
                "observed", bin.observed(),
                "low", bin.lower(),
                "high", bin.upper());
    }

    private static Map<String, Object> rule(RuleOutcome rule) {
        return object(
                "threshold", rule.threshold(),
                "minRun", rule.minRun(),
                "waves", rule.waves(),
                "activeWaves", rule.activeWaves(),
                "medianDuration", rule.medianDuration().orElse(Double.NaN),
                "year", rule.year(),
                "low", rounded(rule.lower()),
                "median", rounded(rule.median()),
                "high", rounded(rule.upper()));
    }

    private static Map<String, Object> source(UncertaintyShare share) {
        return object(
                "name", share.source(),
                "to", share.key().destination(),
                "from", share.key().origin(),
                "year", share.year(),
                "width", rounded(share.width()),
                "widthWithout", rounded(share.widthWithout()),
                "share", share.share());
    }
}
