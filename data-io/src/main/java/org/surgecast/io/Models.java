package org.surgecast.io;

import java.nio.file.Path;
import org.surgecast.model.WaveModel;

/** Saves fitted models as JSON files. */
public final class Models {
    private Models() {}

    /** Writes the file whole or not at all. */
    public static void save(WaveModel model, Path file) {
        String json = model.toJson();
        WholeFile.write(file, out -> out.write(json));
    }
}
