package org.surgecast.cli;

import java.util.List;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;

@Command(
        name = "demo",
        description = "Forecasts a built-in simulated panel.",
        footer = {"%nExample:", "  surgecast demo --out out"})
final class DemoCommand extends ForecastJob {
    @Override
    ArrivalsPanel panel() {
        printNotes(List.of("This panel is simulated: its places and numbers are made up."));
        return SimulatedPanels.demo();
    }
}
