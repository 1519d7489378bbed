package org.surgecast.io;

import java.nio.file.Path;
import org.surgecast.model.WaveModel;

/** Saves and loads fitted models as versioned JSON files. Every later release will open them. */
public final class Models {
    private Models() {}

    /** Writes the file whole or not at all. See {@link WaveModel#toJson} for what cannot be saved. */
    public static void save(WaveModel model, Path file) {
        StoredFiles.writeJson(file, model.toJson());
    }

    /** A model that gives the same bits as the one saved. A damaged file or a newer version is refused. */
    public static WaveModel load(Path file) {
        return StoredFiles.readJson(file, WaveModel::fromJson);
    }
}
