package org.surgecast.io;

import java.nio.file.Path;
import org.surgecast.model.WaveModel;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.regression.SurvivalModels;

/** Saves and loads fitted models as versioned JSON files. Every later release will open them. */
public final class Models {
    private Models() {}

    /** Writes the file whole or not at all. See {@link WaveModel#toJson} for what cannot be saved. */
    public static void save(WaveModel model, Path file) {
        StoredFiles.writeJson(file, model.toJson());
    }

    /**
     * A model that gives the same bits as the one saved. A damaged file or a newer version is refused.
     *
     * @throws org.surgecast.InvalidInputException naming the file, if it is missing, damaged or of a newer version
     */
    public static WaveModel load(Path file) {
        return StoredFiles.readJson(file, WaveModel::fromJson);
    }

    /**
     * Writes a survival model on its own, whole or not at all.
     *
     * @see SurvivalModels#toJson
     * @since 0.2.0
     */
    public static void saveSurvival(SurvivalModel model, Path file) {
        String json = SurvivalModels.toJson(model);
        new WholeFiles().text(file, out -> out.write(json)).write();
    }

    /**
     * Reads what {@link #saveSurvival} wrote.
     *
     * @throws org.surgecast.InvalidInputException naming the file, if it is missing, damaged or of a newer version
     * @since 0.2.0
     */
    public static SurvivalModel loadSurvival(Path file) {
        return StoredFiles.readJson(file, SurvivalModels::fromJson);
    }
}
