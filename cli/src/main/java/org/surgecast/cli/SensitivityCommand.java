package org.surgecast.cli;

import java.util.List;
import java.util.Locale;
import org.surgecast.internal.command.SensitivityOptions;
import org.surgecast.io.Results;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.Sensitivity;
import org.surgecast.validation.UncertaintyShare;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "sensitivity",
        description = "Shows how the forecast depends on the wave rule, and what each source of uncertainty adds.",
        footer = {"%nExample:", "  surgecast sensitivity arrivals.csv --thresholds 0.3,0.5,1 --min-runs 1,2 --out grid"
        })
final class SensitivityCommand extends ValidationJob {
    @Mixin
    private SensitivityOptions options = new SensitivityOptions();

    @Override
    public void run() {
        Sensitivity grid = options.grid();
        ArrivalsPanel panel = read(input, covariates);
        List<UncertaintyShare> shares = options.sharesJob(panel).run(progress());
        List<RuleOutcome> rules = grid.job(panel).run(progress());
        Results.write(rules, shares, folder);
        printNotes(rules.stream().flatMap(rule -> rule.notes().stream()).toList());
        out().printf(
                        Locale.ROOT,
                        "%9s  %7s  %7s  %14s  %s%n",
                        "threshold",
                        "min run",
                        "waves",
                        "median in " + rules.get(0).year(),
                        "90% interval");
        for (RuleOutcome rule : rules) {
            out().printf(
                            Locale.ROOT,
                            "%9s  %7d  %,7d  %,14.0f  %,.0f to %,.0f%n",
                            rule.threshold(),
                            rule.minRun(),
                            rule.waves(),
                            rule.median(),
                            rule.lower(),
                            rule.upper());
        }
        out().println("\nShare of the default method's 90% interval that each source adds:");
        shares.forEach(
                share -> out().printf(Locale.ROOT, "%5d%%  %s%n", Math.round(100 * share.share()), share.source()));
        if (options.withBacktest()) {
            out().println();
            backtest(options, panel, folder.resolve(SensitivityOptions.BACKTEST_FOLDER));
        }
    }
}
