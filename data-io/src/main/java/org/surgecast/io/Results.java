package org.surgecast.io;

import java.nio.file.Path;
import org.surgecast.engine.Forecast;

/** Writes a result's files into a folder, which is made if it is missing. Each file is written whole or not at all. */
public final class Results {
    private Results() {}

    /** Writes {@code quantiles.csv} and {@code waves.csv}. */
    public static void write(Forecast forecast, Path folder) {
        WholeFile.write(folder.resolve("quantiles.csv"), out -> Tables.writeQuantiles(forecast, out));
        WholeFile.write(folder.resolve("waves.csv"), out -> Tables.writeLiveWaves(forecast, out));
    }
}
