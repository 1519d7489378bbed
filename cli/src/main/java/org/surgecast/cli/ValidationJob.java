package org.surgecast.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.surgecast.internal.command.CovariateOptions;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.internal.command.ValidationOptions;
import org.surgecast.io.Results;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.DurationChecks;
import org.surgecast.validation.Score;
import org.surgecast.validation.ScoreTarget;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code backtest} and {@code sensitivity} share. */
abstract class ValidationJob extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    Path folder;

    @Mixin
    PanelOptions input = new PanelOptions();

    @Mixin
    CovariateOptions covariates = new CovariateOptions();

    /** Runs a backtest and the checks of the hazard, writes them into a folder, and prints the main scores. */
    void backtest(ValidationOptions options, ArrivalsPanel panel, Path into) {
        BacktestResult result = options.backtestJob(panel).run(progress());
        DurationChecks durations = DurationChecks.of(options.fitter(), panel);
        Results.write(result, durations, into);
        printNotes(result.notes());
        printNotes(durations.notes());
        out().printf(
                        Locale.ROOT,
                        "%-8s  %-26s  %8s  %6s  %7s  %7s  %7s%n",
                        "group",
                        "method",
                        "cases",
                        "wis",
                        "log wis",
                        "cover50",
                        "cover90");
        result.scores().stream().filter(score -> score.horizon().isEmpty()).forEach(this::print);
        for (ScoreTarget target : List.of(ScoreTarget.MONTHS, ScoreTarget.YEAR_UNDER_WAY)) {
            List<Score> scores = result.monthScores().stream()
                    .filter(score -> score.target() == target && score.horizon().isEmpty())
                    .toList();
            if (!scores.isEmpty()) {
                out().println(target == ScoreTarget.MONTHS ? "Months ahead:" : "The year under way:");
                scores.forEach(this::print);
            }
        }
        out().println("WIS is relative to persistence: below 1 is better. Results are in " + into + ".");
    }

    private void print(Score score) {
        out().printf(
                        Locale.ROOT,
                        "%-8s  %-26s  %,8d  %6s  %7s  %7.3f  %7.3f%n",
                        score.group().name().toLowerCase(Locale.ROOT),
                        score.method(),
                        score.cases(),
                        ratio(score.relativeWis()),
                        ratio(score.relativeLogWis()),
                        score.coverage(0.5),
                        score.coverage(0.9));
    }

    private static String ratio(OptionalDouble ratio) {
        return ratio.isPresent() ? String.format(Locale.ROOT, "%.3f", ratio.getAsDouble()) : "-";
    }
}
