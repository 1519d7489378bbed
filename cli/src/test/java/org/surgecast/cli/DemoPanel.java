package org.surgecast.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.panel.ArrivalsSeries;

/** The simulated panel, which ends in 2024, as a file. */
final class DemoPanel {
    private DemoPanel() {}

    static Path write(Path file, int firstYear, int lastYear) throws IOException {
        StringBuilder csv = new StringBuilder("destination,origin,year,arrivals\n");
        for (ArrivalsSeries series : SimulatedPanels.demo().series()) {
            for (int year = Math.max(firstYear, series.firstYear()); year <= lastYear; year++) {
                csv.append(series.key().destination() + "," + series.key().origin() + "," + year + ","
                        + (long) series.count(year) + "\n");
            }
        }
        return Files.writeString(file, csv);
    }
}
