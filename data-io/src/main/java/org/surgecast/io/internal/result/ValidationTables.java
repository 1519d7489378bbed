package org.surgecast.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.surgecast.survival.evaluation.CalibrationTable;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.ChanceCheck;
import org.surgecast.validation.Comparison;
import org.surgecast.validation.DurationCheck;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.Score;
import org.surgecast.validation.ScoredCase;
import org.surgecast.validation.UncertaintyShare;

/** Backtests and sensitivity analyses as tables. A figure that is undefined is NaN. */
public final class ValidationTables {

    private static final String SCORE_COLUMNS =
            "group,horizon,method,cases,relative_wis,relative_log_wis,cover50,cover90,mae,rmse,wis,log_wis,crps";

    private ValidationTables() {}

    /** Those that a backtest has. */
    public static List<ResultTable> all(BacktestResult backtest) {
        List<ResultTable> tables = new ArrayList<>(
                List.of(scores(backtest), calibration(backtest), scoresByYear(backtest), comparisons(backtest)));
        List<ScoredCase> cases = backtest.cases();
        if (!cases.isEmpty()) {
            tables.add(cases(cases));
        }
        if (!backtest.monthScores().isEmpty()) {
            tables.add(monthScores(backtest));
        }
        if (!backtest.chances().isEmpty()) {
            tables.add(chances(backtest));
        }
        return tables;
    }

    public static ResultTable scores(BacktestResult backtest) {
        return new ResultTable(
                ResultFile.SCORES,
                SCORE_COLUMNS,
                table -> backtest.scores()
                        .forEach(score -> table.row(cellsOf(score).toArray())));
    }

    private static ResultTable scoresByYear(BacktestResult backtest) {
        return new ResultTable(
                ResultFile.SCORES_BY_YEAR,
                "reference_year," + SCORE_COLUMNS,
                table -> backtest.scoresByYear()
                        .forEach((year, scores) -> scores.forEach(score -> table.row(
                                Stream.concat(Stream.of(year), cellsOf(score)).toArray()))));
    }

    private static ResultTable comparisons(BacktestResult backtest) {
        return new ResultTable(ResultFile.COMPARISONS, "group,method,rival,scale,ratio,lower95,upper95", table -> {
            for (Comparison pair : backtest.comparisons()) {
                BiConsumer<String, Comparison.Ratio> add = (scale, ratio) -> table.row(
                        nameOf(pair.group()),
                        pair.method(),
                        pair.rival(),
                        scale,
                        ratio.value(),
                        ratio.lower().orElse(Double.NaN),
                        ratio.upper().orElse(Double.NaN));
                pair.wis().ifPresent(ratio -> add.accept("counts", ratio));
                pair.logWis().ifPresent(ratio -> add.accept("log", ratio));
            }
        });
    }

    private static ResultTable cases(List<ScoredCase> cases) {
        return new ResultTable(
                ResultFile.CASES,
                "method,destination,origin,reference_year,horizon,outcome,median,wis,log_wis",
                table -> {
                    for (ScoredCase one : cases) {
                        table.row(
                                one.method(),
                                one.key().destination(),
                                one.key().origin(),
                                one.referenceYear(),
                                one.horizon(),
                                one.outcome(),
                                one.median(),
                                one.wis(),
                                one.logWis());
                    }
                });
    }

    private static ResultTable monthScores(BacktestResult backtest) {
        return new ResultTable(ResultFile.MONTH_SCORES, "target," + SCORE_COLUMNS, table -> {
            for (Score score : backtest.monthScores()) {
                table.row(Stream.concat(Stream.of(nameOf(score.target())), cellsOf(score))
                        .toArray());
            }
        });
    }

    private static ResultTable chances(BacktestResult backtest) {
        String header = "event,group,method,cases,brier,pace_brier,bin_cases,stated,observed";
        return new ResultTable(ResultFile.CHANCES, header, table -> {
            for (ChanceCheck check : backtest.chances()) {
                for (ChanceCheck.Bin bin : check.bins()) {
                    table.row(
                            check.event(),
                            nameOf(check.group()),
                            check.method(),
                            check.cases(),
                            check.brierScore(),
                            check.paceBrierScore().orElse(Double.NaN),
                            bin.cases(),
                            bin.stated(),
                            bin.observed());
                }
            }
        });
    }

    private static Stream<Object> cellsOf(Score score) {
        return Stream.of(
                nameOf(score.group()),
                horizonOf(score),
                score.method(),
                score.cases(),
                score.relativeWis().orElse(Double.NaN),
                score.relativeLogWis().orElse(Double.NaN),
                score.coverage(0.5),
                score.coverage(0.9),
                score.mae(),
                score.rmse(),
                score.wis(),
                score.logWis(),
                score.crps());
    }

    public static ResultTable calibration(BacktestResult backtest) {
        return new ResultTable(
                ResultFile.CALIBRATION, "group,horizon,method,level,share_below,share_at_or_below", table -> {
                    for (Score score : backtest.scores()) {
                        for (double level : Score.levels()) {
                            table.row(
                                    nameOf(score.group()),
                                    horizonOf(score),
                                    score.method(),
                                    level,
                                    score.shareBelow(level),
                                    score.shareAtOrBelow(level));
                        }
                    }
                });
    }

    public static ResultTable durations(List<DurationCheck> checks) {
        String header =
                "method,held_out,cases,concordance,brier,bin_cases,predicted_ending,observed_ending,lower95,upper95";
        return new ResultTable(ResultFile.DURATIONS, header, table -> {
            for (DurationCheck check : checks) {
                for (CalibrationTable.Bin bin : check.calibration().bins()) {
                    table.row(
                            check.method().label(),
                            check.heldOut(),
                            check.cases(),
                            check.concordance().orElse(Double.NaN),
                            check.brierScore(),
                            bin.rows(),
                            bin.predicted(),
                            bin.observed(),
                            bin.lower(),
                            bin.upper());
                }
            }
        });
    }

    public static ResultTable rules(List<RuleOutcome> rules) {
        String header = "threshold,min_run,waves,active_waves,median_duration,"
                + "year,total_median,total_lower90,total_upper90,notes";
        return new ResultTable(ResultFile.SENSITIVITY, header, table -> {
            for (RuleOutcome rule : rules) {
                table.row(
                        rule.threshold(),
                        rule.minRun(),
                        rule.waves(),
                        rule.activeWaves(),
                        rule.medianDuration().orElse(Double.NaN),
                        rule.year(),
                        rule.median(),
                        rule.lower(),
                        rule.upper(),
                        String.join(" ", rule.notes()));
            }
        });
    }

    public static ResultTable shares(List<UncertaintyShare> shares) {
        return new ResultTable(
                ResultFile.UNCERTAINTY, "destination,origin,year,source,width90,width90_without,share", table -> {
                    for (UncertaintyShare share : shares) {
                        table.row(
                                share.key().destination(),
                                share.key().origin(),
                                share.year(),
                                share.source(),
                                share.width(),
                                share.widthWithout(),
                                share.share());
                    }
                });
    }

    private static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static Object horizonOf(Score score) {
        return score.horizon().isPresent() ? (Object) score.horizon().getAsInt() : "all";
    }
}
