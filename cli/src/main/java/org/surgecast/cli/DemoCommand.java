package org.surgecast.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.internal.command.FitOptions;
import org.surgecast.io.Panels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Forecasts a built-in simulated panel, and saves it as arrivals.csv.",
        footer = {"%nExample:", "  surgecast demo --out out"})
final class DemoCommand extends ForecastJob {
    @Option(names = "--by-month", description = "Use simulated months, which end in the middle of a year.")
    private boolean byMonth;

    @Mixin
    private FitOptions fitOptions = new FitOptions();

    @Override
    public void run() {
        super.run();
        Path file = folder.resolve("arrivals.csv");
        // A file of this name may be the user's own data.
        if (Files.exists(file)) {
            printNotes(List.of(file + " is there already, and is left as it is."));
        } else {
            if (byMonth) {
                Panels.writeByMonth(SimulatedPanels.demoByMonth(), file);
            } else {
                Panels.write(SimulatedPanels.demo(), file);
            }
            out().println("The simulated panel is in " + file + ". Give that file to the other commands.");
        }
    }

    @Override
    ArrivalsPanel panel() {
        printNotes(List.of("This panel is simulated: its places and numbers are made up."));
        return byMonth ? SimulatedPanels.demoByMonth() : SimulatedPanels.demo();
    }

    @Override
    WaveModel model(ArrivalsPanel panel) {
        return fitOptions.fitter().fit(panel);
    }
}
