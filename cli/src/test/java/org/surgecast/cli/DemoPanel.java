package org.surgecast.cli;

import java.nio.file.Path;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.io.Panels;
import org.surgecast.panel.ArrivalsPanel;

/** The simulated panel, which ends in 2024, as a file. */
final class DemoPanel {
    private DemoPanel() {}

    static Path write(Path file, int firstYear, int lastYear) {
        ArrivalsPanel demo = SimulatedPanels.demo();
        Panels.write(demo.from(Math.max(firstYear, demo.firstYear())).upTo(lastYear), file);
        return file;
    }
}
