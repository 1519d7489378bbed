package org.surgecast.io;

import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.surgecast.survival.evaluation.CalibrationTable;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.DurationCheck;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.Score;
import org.surgecast.validation.UncertaintyShare;

/** Backtests and sensitivity analyses as CSV. A figure that is undefined is an empty cell. */
final class ValidationTables {
    private ValidationTables() {}

    static void writeScores(BacktestResult backtest, Writer out) {
        String header =
                "group,horizon,method,cases,relative_wis,relative_log_wis,cover50,cover90,mae,rmse,wis,log_wis,crps";
        CsvTable.write(out, header, table -> {
            for (Score score : backtest.scores()) {
                table.row(
                        groupOf(score),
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
        });
    }

    static void writeCalibration(BacktestResult backtest, Writer out) {
        CsvTable.write(out, "group,horizon,method,level,share_below,share_at_or_below", table -> {
            for (Score score : backtest.scores()) {
                for (double level : Score.levels()) {
                    table.row(
                            groupOf(score),
                            horizonOf(score),
                            score.method(),
                            level,
                            score.shareBelow(level),
                            score.shareAtOrBelow(level));
                }
            }
        });
    }

    static void writeDurations(List<DurationCheck> checks, Writer out) {
        String header =
                "method,held_out,cases,concordance,brier,bin_cases,predicted_ending,observed_ending,lower,upper";
        CsvTable.write(out, header, table -> {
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

    static void writeRules(List<RuleOutcome> rules, Writer out) {
        String header =
                "threshold,min_run,waves,active_waves,median_duration,year,total_q05,total_median,total_q95,notes";
        CsvTable.write(out, header, table -> {
            for (RuleOutcome rule : rules) {
                table.row(
                        rule.threshold(),
                        rule.minRun(),
                        rule.waves(),
                        rule.activeWaves(),
                        rule.medianDuration().orElse(Double.NaN),
                        rule.year(),
                        rule.lower(),
                        rule.median(),
                        rule.upper(),
                        String.join(" ", rule.notes()));
            }
        });
    }

    static void writeShares(List<UncertaintyShare> shares, Writer out) {
        CsvTable.write(out, "source,width90,width90_without,share", table -> {
            for (UncertaintyShare share : shares) {
                table.row(share.source(), share.width(), share.widthWithout(), share.share());
            }
        });
    }

    static String groupOf(Score score) {
        return score.group().name().toLowerCase(Locale.ROOT);
    }

    private static Object horizonOf(Score score) {
        return score.horizon().isPresent() ? (Object) score.horizon().getAsInt() : "all";
    }
}
