package org.surgecast.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.io.PanelReader;
import org.surgecast.io.Panels;
import org.surgecast.panel.ArrivalsPanel;

/** Real data, read in place. Call it from a test method, which is then skipped if the data is absent. */
final class RealData {
    private static final AtomicBoolean TOLD = new AtomicBoolean();

    private RealData() {}

    static Path file(String name) {
        Path file = Path.of(System.getProperty("surgecast.data"), name).normalize();
        String reason = "needs the real data at " + file + "; set -Dsurgecast.data=FOLDER";
        // Maven's summary counts skipped tests, but does not say why.
        if (!Files.exists(file) && !TOLD.getAndSet(true)) {
            System.err.println("Skipping each test that " + reason);
        }
        assumeTrue(Files.exists(file), reason);
        return file;
    }

    static ArrivalsPanel usStates() {
        return Panels.read(file("arrivals/us-states-2002-2017.csv"));
    }

    static ArrivalsPanel unhcr() {
        return Panels.read(file("arrivals/unhcr-asylum-2000-2017.csv"));
    }

    static ArrivalsPanel frontex() {
        return PanelReader.defaults().withAbsentAsZero().read(file("monthly/frontex-2009-2020.csv"));
    }

    static ArrivalsPanel unhcrByMonth() {
        return PanelReader.defaults().withAbsentAsZero().read(file("monthly/unhcr-asylum-2012-2016.csv"));
    }

    /** The confirmed waves of the US panel over the median of 2002–2009. */
    static List<Wave> usWaves() {
        return usWaves(Baseline.fixedWindow(2002, 2009));
    }

    static List<Wave> usWaves(Baseline baseline) {
        return WaveRule.of(0.5, 2).withBaseline(baseline).detect(usStates()).stream()
                .filter(wave -> wave.status() != WaveStatus.CANDIDATE)
                .toList();
    }
}
