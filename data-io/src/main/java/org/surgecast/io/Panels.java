package org.surgecast.io;

import java.nio.file.Path;
import org.surgecast.panel.ArrivalsPanel;

/** Reads arrivals panels from files. */
public final class Panels {
    private Panels() {}

    /**
     * Reads a CSV file with the columns {@code destination}, {@code origin}, {@code year} and {@code arrivals}.
     *
     * @see PanelReader#read
     */
    public static ArrivalsPanel read(Path file) {
        return reader().read(file);
    }

    /** A reader to configure: it starts with the columns of {@link #read}, calendar years and absent rows as zero. */
    public static PanelReader reader() {
        return PanelReader.DEFAULT;
    }
}
