package org.surgecast.cli;

import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "forecast",
        description = "Fits a model to a panel, and forecasts every series and total.",
        footer = {"%nExample:", "  surgecast forecast arrivals.csv --horizon 5 --out out"})
final class ForecastCommand extends ForecastJob {
    @Mixin
    private PanelOptions input = new PanelOptions();

    @Override
    ArrivalsPanel panel() {
        return input.read();
    }
}
