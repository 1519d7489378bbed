package org.surgecast.io;

import java.nio.file.Path;
import org.surgecast.panel.ArrivalsPanel;

/** Reads arrivals panels from files. */
public final class Panels {
    private Panels() {}

    /**
     * Reads a file, and detects its format and columns.
     *
     * @see PanelReader#readWithAccount
     */
    public static ArrivalsPanel read(Path file) {
        return reader().read(file);
    }

    /** A reader to configure, or to ask for an account. It starts as {@link #read} does. */
    public static PanelReader reader() {
        return PanelReader.DEFAULT;
    }
}
