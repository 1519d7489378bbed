package org.surgecast.cli;

import org.surgecast.io.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "waves",
        description = "Lists a panel's waves and live candidates as CSV.",
        footer = {"%nExample:", "  surgecast waves arrivals.csv --threshold 1 --baseline-years 2002-2009"})
final class WavesCommand extends Subcommand {
    @Mixin
    private PanelOptions input = new PanelOptions();

    @Mixin
    private RuleOptions ruleOptions = new RuleOptions();

    @Override
    public void run() {
        Tables.writeWaves(ruleOptions.rule().detect(input.read()), out());
    }
}
